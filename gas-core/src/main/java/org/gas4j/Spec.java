package org.gas4j;

import java.io.Serializable;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;
import org.gas4j.internal.filter.Terms;
import org.gas4j.internal.law.Family;
import org.gas4j.internal.util.Require;
import org.jspecify.annotations.Nullable;

/**
 * What model to fit: a law, and how its parameters move. Each method that takes an argument returns
 * a changed copy. Names are checked when the specification meets its law. It is serializable only
 * to travel between processes of one version, as on Spark.
 */
@SuppressWarnings("serial") // The collections are the JDK's, which are serializable.
public final class Spec implements Serializable {
  private static final long serialVersionUID = 1;

  private static final int LONGEST_LAG = 10_000;

  /** Changed only before a specification is made of it. */
  private static final class Settings implements Serializable {
    private static final long serialVersionUID = 1;

    @Nullable List<String> varying;
    Scaling scaling = Scaling.IDENTITY;
    boolean fullInformation;
    boolean perElement;
    List<Integer> scoreLags = List.of(1);
    List<Integer> arLags = List.of(1);
    boolean joint;
    boolean leverage;
    Map<String, ScalarLink> links = Map.of();
    Map<String, List<String>> regressors = Map.of();
    Map<String, Double> fixed = Map.of();
  }

  private final String distribution;
  private final Settings settings;

  private Spec(String distribution, Settings settings) {
    this.distribution = distribution;
    this.settings = settings;
  }

  /** Returns the law with this name, its default parameter varying under identity scaling. */
  public static Spec of(String distribution) {
    return new Spec(distribution, new Settings());
  }

  private Spec with(Consumer<Settings> change) {
    Settings copy = new Settings();
    copy.varying = settings.varying;
    copy.scaling = settings.scaling;
    copy.fullInformation = settings.fullInformation;
    copy.perElement = settings.perElement;
    copy.scoreLags = settings.scoreLags;
    copy.arLags = settings.arLags;
    copy.joint = settings.joint;
    copy.leverage = settings.leverage;
    copy.links = settings.links;
    copy.regressors = settings.regressors;
    copy.fixed = settings.fixed;
    change.accept(copy);
    return new Spec(distribution, copy);
  }

  private static <V> Map<String, V> plus(Map<String, V> map, String key, V value) {
    Map<String, V> copy = new LinkedHashMap<>(map);
    copy.put(key, value);
    return Collections.unmodifiableMap(copy);
  }

  /** Lets these parameters vary, each by its label or as one element such as {@code scale[CAT]}. */
  public Spec varying(String first, String... others) {
    return varying(Stream.concat(Stream.of(first), Stream.of(others)).toList());
  }

  /** Lets these parameters vary; an empty list gives a static model. */
  public Spec varying(List<String> parameters) {
    return with(copy -> copy.varying = parameters.stream().distinct().toList());
  }

  /** Lets no parameter vary. */
  public Spec withoutDynamics() {
    return varying(List.of());
  }

  /** Scales the score. */
  public Spec scaling(Scaling scaling) {
    return with(copy -> copy.scaling = scaling);
  }

  /** Scales by the whole information matrix, where by default it is the varying block. */
  public Spec fullInformation(boolean full) {
    return with(copy -> copy.fullInformation = full);
  }

  /** Gives each element of a group its own a and b, which by default they share. */
  public Spec perElement(boolean own) {
    return with(copy -> copy.perElement = own);
  }

  /** Replaces a parameter's link. */
  public Spec link(String parameter, ScalarLink link) {
    return with(copy -> copy.links = plus(copy.links, parameter, link));
  }

  /** Sets the lags at which the score enters; by default 1. */
  public Spec scoreLags(int first, int... others) {
    return scoreLags(join(first, others));
  }

  /** Sets the lags at which the score enters, of which there must be one. */
  public Spec scoreLags(List<Integer> lags) {
    Require.atLeast(1, lags.size(), "the number of score lags");
    return with(copy -> copy.scoreLags = checked(lags));
  }

  /** Sets the autoregressive lags; by default 1. */
  public Spec arLags(int first, int... others) {
    return arLags(join(first, others));
  }

  /** Sets the autoregressive lags, which may be none. */
  public Spec arLags(List<Integer> lags) {
    return with(copy -> copy.arLags = checked(lags));
  }

  private static List<Integer> join(int first, int[] others) {
    return IntStream.concat(IntStream.of(first), IntStream.of(others)).boxed().toList();
  }

  private static List<Integer> checked(List<Integer> lags) {
    for (int lag : lags) {
      if (lag < 1 || lag > LONGEST_LAG) {
        throw new InvalidInputException("a lag must be from 1 to " + LONGEST_LAG + ", got " + lag);
      }
    }
    return lags.stream().sorted().distinct().toList();
  }

  /** Adds regressors, by their names in the series, to a parameter's state. */
  public Spec regressors(String parameter, String... names) {
    List<String> all =
        Stream.concat(
                settings.regressors.getOrDefault(parameter, List.of()).stream(), Stream.of(names))
            .distinct()
            .toList();
    return with(copy -> copy.regressors = plus(copy.regressors, parameter, all));
  }

  /**
   * Puts the regressors inside the recursion, so that their effect lingers; by default it does not.
   */
  public Spec jointRegression(boolean joint) {
    return with(copy -> copy.joint = joint);
  }

  /** Lets an observation below the location move the scale otherwise than one above it. */
  public Spec leverage(boolean asymmetric) {
    return with(copy -> copy.leverage = asymmetric);
  }

  /** Fixes a coefficient such as {@code b.scale}, or a static parameter on its natural scale. */
  public Spec fix(String name, double value) {
    Require.finite(value, "the fixed value of " + name);
    return with(copy -> copy.fixed = plus(copy.fixed, name, value));
  }

  /** Returns the law's name. */
  public String distribution() {
    return distribution;
  }

  /** Returns the parameters that vary under a law: those chosen, or else the law's default. */
  public List<String> varyingUnder(Law law) {
    return varyingUnder(law.parameters());
  }

  private List<String> varyingUnder(List<Parameter> parameters) {
    if (settings.varying != null) {
      return settings.varying;
    }
    List<String> marked =
        parameters.stream().filter(Parameter::variesByDefault).map(Parameter::label).toList();
    if (!marked.isEmpty()) {
      return marked;
    }
    boolean scaled = parameters.stream().anyMatch(parameter -> parameter.label().equals("scale"));
    return List.of(scaled ? "scale" : parameters.get(0).label());
  }

  /** Returns the scaling. */
  public Scaling scaling() {
    return settings.scaling;
  }

  /** Returns whether the whole information matrix scales the score. */
  public boolean isFullInformation() {
    return settings.fullInformation;
  }

  /** Returns whether each element has its own a and b. */
  public boolean isPerElement() {
    return settings.perElement;
  }

  /** Returns the links that replace default ones. */
  public Map<String, ScalarLink> links() {
    return settings.links;
  }

  /** Returns the score lags in order. */
  public List<Integer> scoreLags() {
    return settings.scoreLags;
  }

  /** Returns the autoregressive lags in order. */
  public List<Integer> arLags() {
    return settings.arLags;
  }

  /** Returns each parameter's regressors. */
  public Map<String, List<String>> regressors() {
    return settings.regressors;
  }

  /** Returns whether regressors are inside the recursion. */
  public boolean isJointRegression() {
    return settings.joint;
  }

  /** Returns whether the scale has a leverage term. */
  public boolean hasLeverage() {
    return settings.leverage;
  }

  /** Returns the fixed values. */
  public Map<String, Double> fixed() {
    return settings.fixed;
  }

  Terms terms(Family family) {
    return new Terms(
        varyingUnder(family.distribution().parameters()),
        settings.links,
        settings.scaling.exponent,
        settings.fullInformation,
        settings.perElement,
        settings.scoreLags,
        settings.arLags,
        settings.regressors,
        settings.joint,
        settings.leverage);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(distribution);
    if (settings.varying != null) {
      text.append(
          settings.varying.isEmpty()
              ? ", static"
              : ", varying " + String.join(" and ", settings.varying));
    }
    text.append(", ").append(settings.scaling.label()).append(" scaling");
    return text.append(settings.leverage ? ", leverage" : "").toString();
  }
}
