package org.gas4j.cli.options;

import java.util.List;
import org.gas4j.api.InvalidInputException;

/** Checks an option that takes one of a few words. */
public final class Choices {
  private Choices() {}

  public static String require(String option, String word, String... valid) {
    if (!List.of(valid).contains(word)) {
      throw new InvalidInputException(
          "unknown " + option + " '" + word + "'; choose from " + String.join(", ", valid));
    }
    return word;
  }
}
