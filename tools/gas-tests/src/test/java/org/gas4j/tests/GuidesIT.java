package org.gas4j.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gas4j.Law;
import org.gas4j.Plugins;
import org.gas4j.Spec;
import org.gas4j.api.Parameter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the generated parts of pages to their sources; {@code -Dgas.docs=write} renews them. */
class GuidesIT {
  private static final Pattern LISTING =
      Pattern.compile("(<!-- from (\\S+) -->\n```\\w*\n).*?(```\n)", Pattern.DOTALL);
  private static final Pattern TABLE =
      Pattern.compile("(?m)(<!-- from the plugins -->\n\n)(\\|.*\n)*");

  private static String read(String file) {
    try {
      return Files.readString(Shell.ROOT.resolve(file));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void expect(String page, String current) throws IOException {
    Path file = Shell.ROOT.resolve(page);
    if ("write".equals(System.getProperty("gas.docs"))) {
      Files.writeString(file, current);
    }
    assertThat(file).as("%s is stale; run mvn verify -Dgas.docs=write", page).hasContent(current);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"docs/add-a-distribution.md", "docs/add-an-optimizer.md", "docs/embedding.md"})
  void theCodeOfAGuideIsThatOfItsSourceFiles(String page) throws IOException {
    String text = read(page);
    assertThat(LISTING.matcher(text).find()).isTrue();
    assertThat(LISTING.matcher(text).replaceAll(""))
        .as("code without a source")
        .doesNotContain("```java");
    expect(page, LISTING.matcher(text).replaceAll(GuidesIT::listing));
  }

  private static String listing(MatchResult match) {
    return Matcher.quoteReplacement(match.group(1) + read(match.group(2)) + match.group(3));
  }

  @Test
  void theTableOfLawsIsThatOfThePlugins() throws IOException {
    String text = read("docs/laws.md");
    List<Law> laws = Plugins.discover().laws();
    assertThat(laws).isNotEmpty();
    assertThat(text).containsPattern(TABLE);
    StringBuilder table = new StringBuilder();
    table.append("| law | support | parameter | meaning | default link | varies by default |\n");
    table.append("| --- | --- | --- | --- | --- | --- |\n");
    for (Law law : laws) {
      assertThat(text).as("the note on %s", law.name()).contains("\n- **`" + law.name() + "`**");
      String lead = "`" + law.name() + "` | " + law.distribution().support();
      for (Parameter parameter : law.parameters()) {
        boolean varies = Spec.of(law.name()).varyingUnder(law).contains(parameter.label());
        table.append(
            "| %s | `%s` | %s | `%s` | %s |\n"
                .formatted(
                    lead,
                    parameter.label(),
                    parameter.meaning(),
                    parameter.link(),
                    varies ? "yes" : "no"));
        lead = "|";
      }
    }
    expect(
        "docs/laws.md",
        TABLE.matcher(text).replaceFirst("$1" + Matcher.quoteReplacement(table.toString())));
  }
}
