package org.gas4j.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.io.Writer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.gas4j.io.internal.JsonLines;
import org.gas4j.report.internal.TextTable;

/**
 * Fills the page's template. Users' text enters it only inside JSON, from where the script sets it
 * as text; the content security policy lets no other script run and nothing be fetched.
 */
final class Page {
  private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

  private Page() {}

  static void write(Writer out, String title, List<String> warnings, List<Section> sections)
      throws IOException {
    String library = resource("echarts/echarts.min.js");
    String script = resource("charts.js") + resource("page.js");
    Map<String, String> slots =
        Map.of(
            "style",
            resource("page.css"),
            "licence",
            licence(),
            "library",
            library,
            "script",
            script,
            "hashes",
            hash(library) + " " + hash(script),
            "data",
            data(title, warnings, sections));
    String template = resource("page.html");
    Matcher slot = SLOT.matcher(template);
    int done = 0;
    while (slot.find()) {
      out.write(template, done, slot.start() - done);
      out.write(Objects.requireNonNull(slots.get(slot.group(1))));
      done = slot.end();
    }
    out.write(template.substring(done));
  }

  /** Returns JSON lines: the outline, then each section, which is parsed when it is opened. */
  private static String data(String title, List<String> warnings, List<Section> sections) {
    Map<String, Object> outline = new LinkedHashMap<>();
    outline.put("title", title);
    outline.put("warnings", warnings);
    outline.put("blocks", overview(sections).toJson());
    outline.put("sections", sections.stream().map(s -> List.of(s.title(), s.warnings())).toList());
    StringWriter lines = new StringWriter();
    JsonLines.write(lines, outline);
    sections.forEach(
        section -> JsonLines.write(lines, Map.of("blocks", section.blocks().toJson())));
    // Without a "<", nothing can end the element that holds the data.
    return lines.toString().replace("<", "\\u003c");
  }

  private static Blocks overview(List<Section> sections) {
    Map<List<String>, TextTable> tables = new LinkedHashMap<>();
    for (Section section : sections) {
      TextTable figures = section.figures();
      if (figures != null) {
        tables.computeIfAbsent(figures.header(), TextTable::new).append(figures);
      }
    }
    Blocks blocks = new Blocks();
    tables.values().stream().filter(table -> table.length() > 1).forEach(blocks::table);
    return blocks;
  }

  private static String licence() throws IOException {
    return String.join(
            "\n",
            resource("echarts/NOTICE"),
            resource("echarts/LICENSE"),
            resource("echarts/LICENSE-d3"))
        .replace("--", "- -");
  }

  /** A browser turns every line end into a line feed before it checks a script's hash. */
  private static String resource(String name) throws IOException {
    try (InputStream in = Objects.requireNonNull(Page.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    }
  }

  private static String hash(String script) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(script.getBytes(UTF_8));
      return "'sha256-" + Base64.getEncoder().encodeToString(digest) + "'";
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
