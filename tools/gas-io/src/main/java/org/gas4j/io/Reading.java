package org.gas4j.io;

import java.util.LinkedHashSet;
import java.util.Set;
import org.gas4j.api.InvalidInputException;

/** One reading of one file: what was asked, and what there is to tell the user. */
final class Reading {
  private static final int LONGEST_QUOTE = 60;

  final String source;
  final ReadOptions options;
  final Set<String> notes = new LinkedHashSet<>();
  final Set<String> warnings = new LinkedHashSet<>();

  Reading(String source, ReadOptions options) {
    this.source = source;
    this.options = options;
  }

  void note(String text) {
    notes.add(source + ": " + text);
  }

  void warn(String text) {
    warnings.add(source + ": " + text);
  }

  InvalidInputException error(String text) {
    return new InvalidInputException(source + ": " + text);
  }

  InvalidInputException error(String place, String text) {
    return new InvalidInputException(source + ", " + place + ": " + text);
  }

  /** Returns a file's text in quotes, short, and without what would upset a terminal. */
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("'");
    for (int i = 0; i < Math.min(text.length(), LONGEST_QUOTE); i++) {
      quoted.append(Character.isISOControl(text.charAt(i)) ? ' ' : text.charAt(i));
    }
    return quoted.append(text.length() > LONGEST_QUOTE ? "...'" : "'").toString();
  }
}
