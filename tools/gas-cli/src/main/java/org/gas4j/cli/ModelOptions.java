package org.gas4j.cli;

import java.util.ArrayList;
import java.util.List;
import org.gas4j.Gas;
import org.gas4j.Law;
import org.gas4j.Scaling;
import org.gas4j.Spec;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.ScalarLink;
import picocli.CommandLine.Option;

/** MODEL: the law and how its parameters move. */
final class ModelOptions {
  @Option(
      names = "--dist",
      paramLabel = "NAME",
      description = "The law (norm); see 'gas distributions'.")
  String distribution = "norm";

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
    return gas.law(distribution);
  }

  Spec spec() {
    Spec spec =
        Spec.of(distribution)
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
