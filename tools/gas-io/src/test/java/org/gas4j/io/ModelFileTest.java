package org.gas4j.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.gas4j.Fit;
import org.gas4j.Gas;
import org.gas4j.Series;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModelFileTest {
  private static final Gas GAS = Gas.create();

  /** Every released version has a file here, which is never changed. */
  private static String version(int number) throws IOException {
    try (InputStream in =
        ModelFileTest.class.getResourceAsStream("/model-version-" + number + ".json")) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Test
  void opensVersionOneWhole() throws IOException {
    SavedModel saved = ModelFile.fromJson(GAS, version(1)).get(0);
    // κ + b₁ g₁ + b₂ g₂ + a s + l e, and β x outside the recursion.
    double state = 0.01 + 0.6 * 0.3 + 0.3 * 0.2 + 0.1 * 0.5 + 0.05 * -1 + 0.2 * 2;
    assertThat(saved.state().next(2).parameterValues())
        .containsExactly(new double[] {0.05, Math.exp(state), 8}, within(1e-12));
    assertThat(saved.state().lastTime()).contains("2024-12-31");
    assertThat(saved.state().rows()).isEqualTo(1000);
    assertThat(saved.covariance().orElseThrow()[1][1]).isEqualTo(2e-4);
    assertThat(saved.provenance()).containsEntry("optimizer", "bfgs");
    assertThat(ModelFile.toJson(List.of(saved)).replaceAll("\\s", ""))
        .isEqualTo(version(1).replaceAll("\\s", ""));
  }

  @Test
  void fitSurvivesSaving(@TempDir Path folder) {
    Fit fit = GAS.fit(Spec.of("sstd"), Series.of(new Random(1).doubles(300).toArray()));
    ModelFile.write(
        folder.resolve("model.json"),
        List.of(SavedModel.of(fit), SavedModel.of(fit.model().start())));
    List<SavedModel> loaded = ModelFile.read(GAS, folder.resolve("model.json"));
    assertThat(loaded.get(0).state().next().parameters())
        .isEqualTo(fit.state().next().parameters());
    assertThat(Arrays.deepToString(loaded.get(0).covariance().orElseThrow()))
        .isEqualTo(Arrays.deepToString(fit.covariance()));
    assertThat(loaded.get(0).warnings()).isEqualTo(fit.warnings()).isNotEmpty();
    assertThat(loaded.get(0).provenance().get("dataFingerprint")).matches("sha256:\\p{XDigit}{64}");
    assertThat(loaded.get(1).covariance()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"formatVersion\": 1|\"formatVersion\": 2|version 2, and this gas4j reads up to version 1",
        "\"std\"|\"logistic\"|needs the law logistic",
        "gas4j-model|other|is not a saved model",
        "\"a.scale\": 0.1,| |needs a value for a.scale",
        "\"b.scale\": 0.6|\"b.scale\": 1.6|unstable",
        "\"b.scale\": 0.6|\"b.scale\": \"0.6\"|coefficients.b.scale must be a number",
        "0.3, 0.2,|0.3,|must have 4 values",
        "\"state\": {|\"state\": [|broken or cut short at line"
      })
  void saysWhatIsWrong(String good, String bad, String message) throws IOException {
    String text = version(1).replace(good, bad == null ? "" : bad);
    assertThatThrownBy(() -> ModelFile.fromJson(GAS, text))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }
}
