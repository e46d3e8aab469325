package org.gas4j.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Map;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.JsonLines;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class OutputTest {
  @TempDir Path folder;

  @Test
  void aFileIsUntouchedUntilCommitted() throws IOException {
    Path path = Files.writeString(folder.resolve("a.csv"), "old");
    try (OutputFile file = OutputFile.open(path)) {
      file.writer().append("half").flush();
    }
    assertThat(path).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.csv");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void replacingKeepsLinksAndPermissions() throws IOException {
    Path path = Files.writeString(folder.resolve("a.csv"), "old");
    Files.setPosixFilePermissions(path, PosixFilePermissions.fromString("rw-------"));
    Path link = Files.createSymbolicLink(folder.resolve("link.csv"), path);
    try (OutputFile file = OutputFile.open(link)) {
      file.writer().write("new");
      file.commit();
    }
    assertThat(link).isSymbolicLink();
    assertThat(path).hasContent("new");
    assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(path)))
        .isEqualTo("rw-------");
  }

  @Test
  void aFileThatCannotBeWrittenIsRefusedOnOpening() {
    for (Path path : List.of(folder, folder.resolve("absent/a.csv"))) {
      assertThatThrownBy(() -> OutputFile.open(path))
          .isInstanceOf(InvalidInputException.class)
          .hasMessageStartingWith("cannot write " + path);
    }
  }

  @Test
  void jsonHasShortestDigitsAndNullForWhatIsNotFinite() {
    StringWriter text = new StringWriter();
    double[][] matrix = {{2e23, Double.NaN}};
    JsonLines.write(text, Map.of("a\"", List.of(1, true, matrix, Double.NEGATIVE_INFINITY)));
    assertThat(text).hasToString("{\"a\\\"\":[1,true,[[2.0E23,null]],null]}\n");
  }
}
