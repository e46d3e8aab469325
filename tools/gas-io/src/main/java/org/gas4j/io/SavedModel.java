package org.gas4j.io;

import java.nio.ByteBuffer;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import org.gas4j.FilterState;
import org.gas4j.Fit;
import org.gas4j.Gas;
import org.gas4j.Series;
import org.gas4j.StandardErrors;
import org.gas4j.api.InvalidInputException;
import org.gas4j.io.internal.Numbers;
import org.jspecify.annotations.Nullable;

/** What {@link ModelFile} stores: a model, where its filter stands, and where it came from. */
public final class SavedModel {
  private final FilterState state;
  private final double @Nullable [][] covariance;
  private final List<String> warnings;
  private final Map<String, String> provenance;

  SavedModel(
      FilterState state,
      double @Nullable [][] covariance,
      List<String> warnings,
      Map<String, String> provenance) {
    this.state = state;
    this.covariance = covariance;
    this.warnings = List.copyOf(warnings);
    this.provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
  }

  /** Takes a fit, with its filter after the last row. */
  public static SavedModel of(Fit fit) {
    Series data = fit.data();
    Map<String, String> provenance = origin(fit.state());
    provenance.put("optimizer", fit.optimizer());
    provenance.put("converged", Boolean.toString(fit.converged()));
    provenance.put("logLikelihood", Numbers.format(fit.logLikelihood()));
    provenance.put("errors", fit.errors().name().toLowerCase(Locale.ROOT));
    provenance.put("observations", Integer.toString(fit.observations()));
    provenance.put("firstTime", data.time(0));
    provenance.put("lastTime", data.time(data.length() - 1));
    provenance.put("dataFingerprint", fingerprint(data, fit.model().regressorMeans().keySet()));
    return new SavedModel(
        fit.state(),
        fit.errors() == StandardErrors.NONE ? null : fit.covariance(),
        fit.warnings(),
        provenance);
  }

  /** Takes a model that was not fitted here, with where its filter stands. */
  public static SavedModel of(FilterState state) {
    return new SavedModel(state, null, List.of(), origin(state));
  }

  private static Map<String, String> origin(FilterState state) {
    Map<String, String> origin = new LinkedHashMap<>();
    origin.put(
        "libraryVersion",
        Objects.requireNonNullElse(
            Gas.class.getPackage().getImplementationVersion(),
            Optional.ofNullable(Gas.class.getModule().getDescriptor())
                .flatMap(module -> module.rawVersion())
                .orElse("unknown")));
    origin.put("javaVersion", Runtime.version().toString());
    origin.put("plugin", state.model().law().origin());
    return origin;
  }

  /** The SHA-256 of the columns and then the regressors, as big-endian doubles. */
  private static String fingerprint(Series data, Iterable<String> regressors) {
    MessageDigest digest;
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java platform has SHA-256", e);
    }
    ByteBuffer bytes = ByteBuffer.allocate(Double.BYTES);
    DoubleConsumer add =
        value -> digest.update(bytes.putLong(0, Double.doubleToLongBits(value)).array());
    for (int column = 0; column < data.dimension(); column++) {
      Arrays.stream(data.column(column)).forEach(add);
    }
    regressors.forEach(name -> Arrays.stream(data.regressor(name)).forEach(add));
    return "sha256:" + HexFormat.of().formatHex(digest.digest());
  }

  /** Returns a copy whose filter stands elsewhere, as after {@link FilterState#update}. */
  public SavedModel withState(FilterState later) {
    if (!later.model().coefficientValues().equals(state.model().coefficientValues())) {
      throw new InvalidInputException("the new state belongs to a model with other coefficients");
    }
    return new SavedModel(later, covariance, warnings, provenance);
  }

  /** Returns a copy with one more entry in its provenance. */
  public SavedModel withProvenance(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(provenance);
    more.put(key, value);
    return new SavedModel(state, covariance, warnings, more);
  }

  /** Returns the name of the series. */
  public String series() {
    return String.join("+", state.model().law().columns());
  }

  /** Returns the model and where its filter stands. */
  public FilterState state() {
    return state;
  }

  /** Returns the covariance of the coefficients, if it was estimated. */
  public Optional<double[][]> covariance() {
    return Optional.ofNullable(covariance)
        .map(matrix -> Arrays.stream(matrix).map(double[]::clone).toArray(double[][]::new));
  }

  /** Returns the warnings of the fit. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns where it came from: the library's version, the optimiser, the data's fingerprint and
   * more.
   */
  public Map<String, String> provenance() {
    return provenance;
  }
}
