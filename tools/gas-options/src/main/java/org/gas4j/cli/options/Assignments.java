package org.gas4j.cli.options;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gas4j.api.InvalidInputException;

/** Reads options of the form NAME=VALUE, which may be repeated or joined by commas. */
final class Assignments {
  private Assignments() {}

  static Map<String, String> texts(String option, List<String> arguments, String example) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String list : arguments) {
      // A comma inside brackets belongs to its name or value.
      for (String item : list.split(",(?![^(\\[]*[)\\]])", -1)) {
        int equals = item.lastIndexOf('=');
        if (equals < 1) {
          throw new InvalidInputException(option + " takes " + example + ", got '" + item + "'");
        }
        values.put(item.substring(0, equals).strip(), item.substring(equals + 1).strip());
      }
    }
    return values;
  }

  static Map<String, Double> numbers(String option, List<String> arguments) {
    Map<String, Double> values = new LinkedHashMap<>();
    texts(option, arguments, "NAME=VALUE, such as b.scale=0.98")
        .forEach(
            (name, text) -> {
              try {
                values.put(name, Double.valueOf(text));
              } catch (NumberFormatException e) {
                throw new InvalidInputException(
                    option + " " + name + " needs a number, got '" + text + "'", e);
              }
            });
    return values;
  }
}
