package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Table 3 of Ardia, Boudt and Catania (2016), and the same study by a separate implementation. */
class DowJonesStudyIT {
  private static List<String[]> table(String name) throws IOException {
    try (InputStream in = DowJonesStudyIT.class.getResourceAsStream("/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8)
          .lines()
          .map(line -> line.split(","))
          .toList();
    }
  }

  private static void near(JsonNode actual, String expected, double tolerance, String what) {
    assertThat(actual.isNumber()).as(what).isTrue();
    assertThat(actual.asDouble())
        .as(what)
        .isCloseTo(Double.parseDouble(expected), within(tolerance));
  }

  @Test
  void theExampleScriptReproducesTheStudy(@TempDir Path folder) throws IOException {
    List<JsonNode> results =
        Shell.run(
                folder,
                Shell.ROOT.resolve("examples/dow-jones-study.sh"),
                Shell.data("dji30ret.csv"),
                "--json")
            .done()
            .objects();
    List<String[]> paper = table("paper-table-3.csv");
    List<String[]> separate = table("dow-jones-study.csv");
    assertThat(results).hasSize(31);
    for (int stock = 1; stock <= 30; stock++) {
      JsonNode result = results.get(stock - 1);
      String name = paper.get(stock)[0];
      assertThat(result.get("series").asText()).isEqualTo(name);
      near(result.get("nls").get("first"), separate.get(stock)[1], 0.001, name + " GAS");
      near(result.get("nls").get("second"), separate.get(stock)[2], 0.001, name + " GARCH");
      for (int score = 1; score <= 6; score++) {
        JsonNode statistic = result.get(paper.get(0)[score]).get("statistic");
        near(statistic, paper.get(stock)[score], 0.35, name + " " + paper.get(0)[score]);
        near(statistic, separate.get(stock)[score + 2], 0.15, name + " " + paper.get(0)[score]);
      }
    }
    JsonNode joint = results.get(30).get("nls");
    near(joint.get("statistic"), "-4.15", 0.25, "GAS against DCC");
    near(joint.get("first"), separate.get(31)[1], 0.002, "multivariate GAS");
    near(joint.get("second"), separate.get(31)[2], 0.002, "DCC");
    // The paper's scores for AA are on decimal returns, and hold to 0.3%.
    near(results.get(0).get("uniform").get("first"), "1.329", 0.004, "AA uniform");
    near(results.get(0).get("center").get("first"), "0.00530", 1.6e-5, "AA center");
    near(results.get(0).get("tails").get("first"), "7.31e-4", 2.2e-6, "AA tails");
  }
}
