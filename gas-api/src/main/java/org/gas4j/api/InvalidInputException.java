package org.gas4j.api;

/** The caller's mistake. The message names the place, the value and the rule that it breaks. */
public final class InvalidInputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1;

  /** Makes one whose message can be shown to a user as it is. */
  public InvalidInputException(String message) {
    super(message);
  }

  /** Makes one that keeps the failure behind it. */
  public InvalidInputException(String message, Throwable cause) {
    super(message, cause);
  }
}
