package org.gas4j.dist.univariate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.Method;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.gas4j.api.Parameter;
import org.gas4j.api.UnivariateDistribution;
import org.junit.jupiter.api.Test;

class RegistrationTest {
  @Test
  void servesTheLawsWithTheirDefaultVaryingParameter() {
    assertThat(
            Laws.all().stream()
                .map(
                    law ->
                        law.name()
                            + law.parameters().stream()
                                .filter(Parameter::variesByDefault)
                                .toList()))
        .containsExactly(
            "norm[scale]",
            "std[scale]",
            "snorm[scale]",
            "sstd[scale]",
            "ast[scale]",
            "ast1[scale]",
            "ald[scale]",
            "gamma[scale]",
            "exp[location]",
            "beta[scale]",
            "poi[location]",
            "ber[location]",
            "negbin[location]",
            "skellam[scale]",
            "ged[scale]",
            "sged[scale]",
            "lognorm[scale]",
            "weibull[scale]",
            "gengamma[scale]",
            "burr[scale]",
            "zipoi[location]",
            "zinegbin[location]");
  }

  @Test
  void theModulePathServesTheSameLawsAndExportsNothing() throws IOException {
    try (InputStream in = Files.newInputStream(Path.of("target", "classes", "module-info.class"))) {
      ModuleDescriptor module = ModuleDescriptor.read(in);
      assertThat(module.exports()).isEmpty();
      assertThat(module.provides().iterator().next().providers())
          .isEqualTo(Laws.all().stream().map(law -> law.getClass().getName()).toList());
    }
  }

  /** Otherwise the contract would skip its check and the engine would fall back in silence. */
  @Test
  void everyOptionalMethodIsOverridden() {
    for (UnivariateDistribution law : Laws.all()) {
      for (Object plugin : List.of(law, law.kernel(new boolean[law.parameters().size()]))) {
        assertThat(
                Arrays.stream(plugin.getClass().getMethods())
                    .filter(Method::isDefault)
                    .map(Method::getName))
            .as(law.name())
            .isSubsetOf("violation");
      }
    }
  }
}
