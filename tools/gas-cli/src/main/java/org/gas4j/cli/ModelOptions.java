package org.gas4j.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Scaling;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.ScalarLink;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** MODEL: the law and how its parameters move. */
final class ModelOptions {
  @Option(
      names = "--dist",
      paramLabel = "NAME",
      description = "The law (norm); see 'gas distributions'.")
  @Nullable String distribution;

  @Option(
      names = "--vary",
      split = ",",
      paramLabel = "PARAMETER",
      description = "The parameters that vary (the law's default), or none.")
  List<String> varying = new ArrayList<>();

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

  Law law(Gas gas) {
    return gas.law(name());
  }

  private String name() {
    return distribution == null ? "norm" : distribution;
  }

  /** Returns an option that was given and that only a score-driven model has. */
  Optional<String> firstScoreDrivenOption() {
    Map<String, Boolean> given = new LinkedHashMap<>();
    // A baseline's scale and correlations do vary, so one command line can serve both kinds.
    given.put("--vary", !List.of("scale", "correlation").containsAll(varying));
    given.put("--scaling", !scaling.equals("identity"));
    given.put("--information", !information.equals("varying"));
    given.put("--per-element", perElement);
    given.put("--link", !links.isEmpty());
    return given.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).findFirst();
  }

  Spec spec() {
    Spec spec =
        Spec.of(name())
            .scaling(Scaling.lookup(scaling))
            .fullInformation(
                Choices.require("--information", information, "varying", "full").equals("full"))
            .perElement(perElement);
    if (varying.equals(List.of("none"))) {
      spec = spec.varying();
    } else if (!varying.isEmpty()) {
      spec = spec.varying(varying.stream().map(String::strip).toArray(String[]::new));
    }
    for (String list : links) {
      // A comma inside brackets belongs to its link.
      for (String link : list.split(",(?![^(]*\\))", -1)) {
        int equals = link.indexOf('=');
        if (equals < 1) {
          throw new InvalidInputException(
              "--link takes PARAMETER=LINK, such as 'shape=exp(2)', got '" + link + "'");
        }
        spec =
            spec.link(
                link.substring(0, equals).strip(), ScalarLink.parse(link.substring(equals + 1)));
      }
    }
    return spec;
  }
}
