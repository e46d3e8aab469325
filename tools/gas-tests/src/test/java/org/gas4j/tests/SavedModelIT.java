package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SavedModelIT {
  @TempDir private Path folder;

  private Shell gas(String line) {
    return Shell.run(
            folder, Stream.concat(Stream.of(Shell.GAS), Stream.of(line.split(" "))).toArray())
        .done();
  }

  @Test
  void updateInNewProcessEqualsFilteringEverything() {
    gas("simulate --dist std --target 0,1,6 --a 0,0.2,0 --b 0,0.97,0 --length 1050 --out y.csv");
    gas("fit y.csv --columns y --rows 1:1000 --dist std --save old.json");
    gas("update y.csv --rows 1001:1050 --model old.json --save new.json");
    JsonNode updated = gas("forecast --model new.json --json").objects().get(0).at("/steps/0");
    JsonNode whole = gas("forecast y.csv --model old.json --json").objects().get(0).at("/steps/0");
    JsonNode stale = gas("forecast --model old.json --json").objects().get(0).at("/steps/0");
    for (String figure : new String[] {"/variance", "/quantile/0", "/shortfall/1"}) {
      assertThat(updated.at(figure).asDouble())
          .isCloseTo(whole.at(figure).asDouble(), within(1e-12))
          .isNotCloseTo(stale.at(figure).asDouble(), within(1e-3));
    }
  }
}
