package org.gas4j.dist.univariate;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.List;
import java.util.ServiceLoader;
import org.gas4j.api.UnivariateDistribution;

/** The laws as the engine finds them. */
final class Laws {
  private Laws() {}

  static List<UnivariateDistribution> all() {
    return ServiceLoader.load(UnivariateDistribution.class).stream()
        .map(ServiceLoader.Provider::get)
        .toList();
  }

  static UnivariateDistribution named(String name) {
    return all().stream().filter(law -> law.name().equals(name)).findFirst().orElseThrow();
  }

  /** Returns the cases of a JSON resource. */
  static List<JsonNode> cases(String resource) throws IOException {
    try (InputStream in = Laws.class.getResourceAsStream(resource)) {
      return new ObjectMapper().readTree(in).valueStream().toList();
    }
  }

  /** Returns the parameters of a case, in the law's order. */
  static double[] theta(UnivariateDistribution law, JsonNode figures) {
    return law.parameters().stream()
        .mapToDouble(parameter -> figures.get("parameters").get(parameter.label()).asDouble())
        .toArray();
  }

  /** Returns natural parameters in kernel coordinates. */
  static double[] point(UnivariateDistribution law, double[] theta) {
    double[] point = new double[theta.length];
    Arrays.setAll(
        point, i -> law.parameters().get(i).isLogarithmic() ? Math.log(theta[i]) : theta[i]);
    return point;
  }
}
