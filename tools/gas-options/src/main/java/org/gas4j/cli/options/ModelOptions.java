package org.gas4j.cli.options;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Scaling;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.ScalarLink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** MODEL: the law and how its parameters move. */
public final class ModelOptions {
  @Option(
      names = "--dist",
      paramLabel = "NAME",
      description = "The law (norm); see 'gas distributions'.")
  public @Nullable String distribution;

  @Option(
      names = "--vary",
      paramLabel = "P,P",
      description = "The parameters that vary (the law's default), or none.")
  public List<String> varying = new ArrayList<>();

  @Option(
      names = "--scaling",
      paramLabel = "KIND",
      description = "Scaling of the score: identity (default), inv-sqrt or inv.")
  String scaling = "identity";

  @Option(
      names = "--information",
      paramLabel = "BLOCK",
      description = "The information that scales the score: varying (default) or full.")
  String information = "varying";

  @Option(names = "--per-element", description = "Give each element of a group its own a and b.")
  boolean perElement;

  @Option(
      names = "--link",
      paramLabel = "PARAMETER=LINK",
      description = "Replace a link by identity, exp(c) or logistic(a,b); may be repeated.")
  List<String> links = new ArrayList<>();

  @Option(
      names = "--score-lags",
      split = ",",
      paramLabel = "LAG",
      description = "The lags of the score (1).")
  int[] scoreLags = {};

  @Option(
      names = "--ar-lags",
      split = ",",
      paramLabel = "LAG",
      description = "The autoregressive lags (1), or 0 for none.")
  int[] arLags = {};

  @Option(
      names = "--regressors",
      paramLabel = "PARAMETER:X,Y",
      description = "Columns that act on a parameter; may be repeated.")
  List<String> regressors = new ArrayList<>();

  @Option(
      names = "--regression",
      paramLabel = "KIND",
      description = "separate (default), or joint for effects that linger in the recursion.")
  String regression = "separate";

  @Option(names = "--leverage", description = "Let a fall move the scale otherwise than a rise.")
  boolean leverage;

  @Option(
      names = "--fix",
      paramLabel = "NAME=VALUE",
      description = "Fix a coefficient, or a static parameter as in shape=8; may be repeated.")
  List<String> fixed = new ArrayList<>();

  public Law law(Gas gas) {
    return gas.law(name());
  }

  private String name() {
    return distribution == null ? "norm" : distribution;
  }

  /** Returns an option that was given and that only a score-driven model has. */
  public Optional<String> firstScoreDrivenOption() {
    // A baseline's scale and correlations do vary, so one command line can serve both kinds.
    return firstGiven(
        false, !List.of("scale", "correlation").containsAll(words(String.join(",", varying))));
  }

  /** Returns any option that was given. */
  public Optional<String> firstOption() {
    return firstGiven(distribution != null, !varying.isEmpty());
  }

  private Optional<String> firstGiven(boolean law, boolean vary) {
    Map<String, Boolean> given = new LinkedHashMap<>();
    given.put("--dist", law);
    given.put("--vary", vary);
    given.put("--scaling", !scaling.equals("identity"));
    given.put("--information", !information.equals("varying"));
    given.put("--per-element", perElement);
    given.put("--link", !links.isEmpty());
    given.put("--score-lags", scoreLags.length > 0);
    given.put("--ar-lags", arLags.length > 0);
    given.put("--regressors", !regressors.isEmpty());
    given.put("--regression", !regression.equals("separate"));
    given.put("--leverage", leverage);
    given.put("--fix", !fixed.isEmpty());
    return given.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).findFirst();
  }

  private static List<String> words(String list) {
    return Stream.of(list.split(",")).map(String::strip).filter(word -> !word.isEmpty()).toList();
  }

  public Spec spec() {
    return spec(name(), String.join(",", varying));
  }

  /** Returns each law of a list with each --vary, for a command that compares them. */
  public List<Spec> candidates() {
    List<String> sets = varying.isEmpty() ? List.of("") : varying;
    return words(name()).stream()
        .distinct()
        .flatMap(law -> sets.stream().distinct().map(set -> spec(law, set)))
        .toList();
  }

  /** Returns the columns that are regressors. */
  public List<String> regressorColumns() {
    return spec().regressors().values().stream().flatMap(List::stream).distinct().toList();
  }

  private Spec spec(String law, String vary) {
    Spec spec =
        Spec.of(law)
            .scaling(Scaling.lookup(scaling))
            .fullInformation(
                Choices.require("--information", information, "varying", "full").equals("full"))
            .perElement(perElement)
            .jointRegression(
                Choices.require("--regression", regression, "separate", "joint").equals("joint"))
            .leverage(leverage);
    if (!vary.isEmpty()) {
      spec = vary.equals("none") ? spec.withoutDynamics() : spec.varying(words(vary));
    }
    if (scoreLags.length > 0) {
      spec = spec.scoreLags(Arrays.stream(scoreLags).boxed().toList());
    }
    if (arLags.length > 0) {
      spec =
          spec.arLags(
              Arrays.equals(arLags, new int[] {0})
                  ? List.of()
                  : Arrays.stream(arLags).boxed().toList());
    }
    for (Map.Entry<String, String> link :
        Assignments.texts("--link", links, "PARAMETER=LINK, such as 'shape=exp(2)'").entrySet()) {
      spec = spec.link(link.getKey(), ScalarLink.parse(link.getValue()));
    }
    for (Map.Entry<String, Double> value : Assignments.numbers("--fix", fixed).entrySet()) {
      spec = spec.fix(value.getKey(), value.getValue());
    }
    for (String item : regressors) {
      // The name of a correlation has a colon of its own, inside its brackets.
      int colon = item.indexOf(':', item.matches("\\w+\\[.*]:.*") ? item.indexOf("]:") : 0);
      if (colon < 1 || words(item.substring(colon + 1)).isEmpty()) {
        throw new InvalidInputException(
            "--regressors takes PARAMETER:COLUMN,COLUMN, such as location:promo, got '"
                + item
                + "'");
      }
      spec =
          spec.regressors(
              item.substring(0, colon).strip(),
              words(item.substring(colon + 1)).toArray(new String[0]));
    }
    return spec;
  }
}
