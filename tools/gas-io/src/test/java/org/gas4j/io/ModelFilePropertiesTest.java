package org.gas4j.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.StringLength;
import org.gas4j.FilterState;
import org.gas4j.ForecastPlan;
import org.gas4j.Gas;
import org.gas4j.GivenCoefficients;
import org.gas4j.Model;
import org.gas4j.Scaling;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;

class ModelFilePropertiesTest {
  private static final Gas GAS = Gas.create();

  @Property(seed = "1", tries = 100)
  void savingAndLoadingChangesNothing(
      @ForAll long seed,
      @ForAll Scaling scaling,
      @ForAll boolean joint,
      @ForAll @IntRange(min = 2, max = 9) int lag,
      @ForAll @StringLength(min = 1, max = 8) String name) {
    Random random = new Random(seed);
    Spec spec =
        Spec.of("std")
            .scaling(scaling)
            .arLags(1, lag)
            .leverage(true)
            .regressors("scale", name)
            .jointRegression(joint);
    GivenCoefficients given =
        GivenCoefficients.ofKappa(
                random.doubles(3, -0.1, 0.1).toArray(),
                new double[] {0.1, 0.1, 0},
                random.doubles(3, 0, 0.7).toArray())
            .with("b.location." + lag, 0.1)
            .with("b.scale." + lag, 0.2)
            .with("leverage.scale", random.nextDouble() / 9)
            .with("beta.scale[" + name + "]", 0.1)
            .withRegressorMeans(Map.of(name, random.nextDouble()));
    Model model = GAS.model(spec, List.of(name), given);
    FilterState state =
        model
            .filter(model.simulate(30, seed, Map.of(name, random.doubles(30).toArray())).series())
            .state()
            .withLastTime(name);
    String json = ModelFile.toJson(List.of(SavedModel.of(state)));
    List<SavedModel> loaded = ModelFile.fromJson(GAS, json);
    ForecastPlan plan = ForecastPlan.horizon(3).draws(10).future(name, 1, 0, 2);
    assertThat(loaded.get(0).state().forecast(plan).step(3).draws(0))
        .isEqualTo(state.forecast(plan).step(3).draws(0));
    assertThat(ModelFile.toJson(loaded)).isEqualTo(json);
  }

  private static void opensOrSaysWhy(byte[] bytes) {
    try {
      assertThat(ModelFile.read(GAS, new ByteArrayInputStream(bytes), "model.json")).isNotEmpty();
    } catch (InvalidInputException e) {
      assertThat(e).hasMessageContaining("model.json");
    }
  }

  @Property(seed = "2", tries = 1_000)
  void anyBytesGiveModelOrMessage(@ForAll byte[] bytes) {
    opensOrSaysWhy(bytes);
  }

  @Provide
  Arbitrary<String> tokens() {
    return Arbitraries.of(
        "",
        "null",
        "-1",
        "0",
        "1e999",
        "9999",
        "2147483647",
        "0.5",
        "true",
        "[]",
        "{}",
        "[[",
        "]",
        "\"\"",
        "\"mvt\"",
        "\"poi\"",
        "\"shape\"",
        "\"exp(1e999)\"",
        "\"inv\"",
        "\"\\u0000\"",
        "[".repeat(5_000));
  }

  @Property(seed = "3", tries = 5_000)
  void anyEditOfGoodFileGivesModelOrMessage(@ForAll long seed, @ForAll("tokens") String token)
      throws IOException {
    String text;
    try (InputStream in = getClass().getResourceAsStream("/model-version-1.json")) {
      text = new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
    List<MatchResult> parts =
        Pattern.compile("\"[^\"]*\"|\\[[^\\[\\]]*]|\\{[^{}]*}|[-\\w.]+")
            .matcher(text)
            .results()
            .toList();
    Random random = new Random(seed);
    MatchResult part = parts.get(random.nextInt(parts.size()));
    byte[] bytes =
        (text.substring(0, part.start()) + token + text.substring(part.end()))
            .getBytes(StandardCharsets.UTF_8);
    opensOrSaysWhy(bytes);
    bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
    opensOrSaysWhy(bytes);
  }
}
