package org.gas4j.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.gas4j.Law;
import org.gas4j.backtest.TestResult;

/** Pieces of the commands' JSON objects. */
final class Json {
  private Json() {}

  /** Starts an object, which keeps the order of its keys. */
  static Map<String, Object> object(String key, Object value) {
    Map<String, Object> object = new LinkedHashMap<>();
    object.put(key, value);
    return object;
  }

  /** Starts the object of one series. */
  static Map<String, Object> series(String name, Law law) {
    Map<String, Object> object = object("series", name);
    object.put("distribution", law.name());
    return object;
  }

  /** Returns the parameters, or where they do not exist their names with no value. */
  static Map<String, Double> parameters(Optional<Map<String, Double>> values, Law law) {
    Map<String, Double> all = new LinkedHashMap<>();
    law.parameterNames().forEach(name -> all.put(name, Double.NaN));
    values.ifPresent(all::putAll);
    return all;
  }

  static Map<String, Object> test(TestResult result) {
    Map<String, Object> object = object("statistic", result.statistic());
    object.put("p", result.p());
    if (!result.note().isEmpty()) {
      object.put("note", result.note());
    }
    return object;
  }
}
