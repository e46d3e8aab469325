package org.gas4j.io;

import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.ByteArrayInputStream;
import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.gas4j.FilterState;
import org.gas4j.Gas;
import org.gas4j.GivenCoefficients;
import org.gas4j.Model;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.JsonLines;
import org.jspecify.annotations.Nullable;

/** Saved models as readable JSON: one object, or a list of them for several series. */
public final class ModelFile {
  private static final String FORMAT = "gas4j-model";
  private static final int VERSION = 1;

  private ModelFile() {}

  /** Writes a file, whole or not at all. */
  public static void write(Path file, List<SavedModel> models) {
    try (OutputFile out = OutputFile.open(file)) {
      out.writer().write(toJson(models));
      out.commit();
    } catch (IOException e) {
      throw FileErrors.cannot("write", file.toString(), e);
    }
  }

  /** Returns what {@link #write} would put in a file. */
  public static String toJson(List<SavedModel> models) {
    StringWriter text = new StringWriter();
    List<Map<String, @Nullable Object>> objects = models.stream().map(ModelFile::toObject).toList();
    JsonLines.writeIndented(text, objects.size() == 1 ? objects.get(0) : objects);
    return text.toString();
  }

  private static Map<String, @Nullable Object> toObject(SavedModel saved) {
    Model model = saved.state().model();
    Map<String, @Nullable Object> state = new LinkedHashMap<>();
    state.put("rows", saved.state().rows());
    state.put("lastTime", saved.state().lastTime().orElse(null));
    state.put("memory", saved.state().memory());
    Map<String, @Nullable Object> json = new LinkedHashMap<>();
    json.put("format", FORMAT);
    json.put("formatVersion", VERSION);
    json.put("specification", SpecJson.write(model));
    json.put("coefficients", model.coefficientValues());
    json.put("regressorMeans", model.regressorMeans());
    json.put("covariance", saved.covariance().orElse(null));
    json.put("state", state);
    json.put("warnings", saved.warnings());
    json.put("provenance", saved.provenance());
    return json;
  }

  /** Reads a file, with the laws that an engine has. */
  public static List<SavedModel> read(Gas gas, Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return read(gas, in, file.toString());
    } catch (IOException e) {
      throw FileErrors.cannot("read", file.toString(), e);
    }
  }

  /** Reads what {@link #toJson} returned. */
  public static List<SavedModel> fromJson(Gas gas, String json) {
    return read(
        gas, new ByteArrayInputStream(json.getBytes(StandardCharsets.UTF_8)), "the saved model");
  }

  /** Reads a stream, which messages call {@code source}, and leaves it open. */
  public static List<SavedModel> read(Gas gas, InputStream in, String source) {
    JsonTree tree;
    try {
      tree = JsonTree.parse(in);
    } catch (JsonProcessingException e) {
      String line = e.getLocation() == null ? "" : " at line " + e.getLocation().getLineNr();
      throw damaged(source, "its JSON is broken or cut short" + line, e);
    } catch (CharConversionException | InvalidInputException e) {
      throw damaged(source, String.valueOf(e.getMessage()), e);
    } catch (IOException e) {
      throw FileErrors.cannot("read", source, e);
    }
    List<JsonTree> objects = tree.isList() ? tree.list(item -> item) : List.of(tree);
    if (objects.isEmpty()) {
      throw new InvalidInputException(source + " holds no model");
    }
    return objects.stream().map(object -> open(gas, object, source)).toList();
  }

  private static SavedModel open(Gas gas, JsonTree json, String source) {
    long version = checked(source, () -> version(json));
    if (version > VERSION) {
      throw new InvalidInputException(
          source
              + " has the format version "
              + version
              + ", and this gas4j reads up to version "
              + VERSION
              + "; open it with a newer gas4j");
    }
    Spec spec = checked(source, () -> SpecJson.read(json.get("specification")));
    if (gas.plugins().findLaw(spec.distribution()).isEmpty()) {
      JsonTree plugin = checked(source, () -> json.get("provenance").get("plugin"));
      throw new InvalidInputException(
          source
              + " needs the law "
              + spec.distribution()
              + ", which is not installed; add its plugin"
              + (plugin.isNull() ? "" : " (" + checked(source, plugin::text) + ")")
              + ", as with --plugins");
    }
    return checked(source, () -> assemble(gas, spec, json));
  }

  private static long version(JsonTree json) {
    if (!json.get("format").text().equals(FORMAT)) {
      throw json.get("format").wrong("'" + FORMAT + "'");
    }
    long version = json.get("formatVersion").count(Integer.MAX_VALUE);
    if (version == 0) {
      throw json.get("formatVersion").wrong("at least 1");
    }
    return version;
  }

  private static SavedModel assemble(Gas gas, Spec spec, JsonTree json) {
    Map<String, Double> named = json.get("coefficients").map(JsonTree::number);
    Map<String, Double> means = json.get("regressorMeans").map(JsonTree::number);
    Model model =
        gas.model(
            spec,
            json.get("specification").get("columns").list(JsonTree::text),
            GivenCoefficients.of(named).withRegressorMeans(means));
    if (!means.keySet().equals(model.regressorMeans().keySet())) {
      throw json.get("regressorMeans")
          .wrong("a mean for each of " + model.regressorMeans().keySet());
    }
    JsonTree stored = json.get("state");
    FilterState state =
        FilterState.of(model, stored.get("memory").numbers(), stored.get("rows").count(1L << 53));
    return new SavedModel(
        stored.get("lastTime").isNull() ? state : state.withLastTime(stored.get("lastTime").text()),
        json.get("covariance").isNull()
            ? null
            : covariance(json.get("covariance"), model.coefficientValues().size()),
        json.get("warnings").list(JsonTree::text),
        json.get("provenance").map(JsonTree::text));
  }

  private static double[][] covariance(JsonTree json, int size) {
    List<double[]> rows = json.list(JsonTree::numbers);
    if (rows.size() != size || rows.stream().anyMatch(row -> row.length != size)) {
      throw json.wrong(size + " rows of " + size + " numbers");
    }
    return rows.toArray(new double[0][]);
  }

  private static <T> T checked(String source, Supplier<T> reader) {
    try {
      return reader.get();
    } catch (InvalidInputException e) {
      throw damaged(source, String.valueOf(e.getMessage()), e);
    }
  }

  private static InvalidInputException damaged(String source, String reason, Exception cause) {
    return new InvalidInputException(
        source + " is damaged or is not a saved model: " + reason, cause);
  }
}
