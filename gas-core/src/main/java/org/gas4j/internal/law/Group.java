package org.gas4j.internal.law;

import org.gas4j.api.Parameter;

/** A parameter and the run of state elements that it stands for. */
public record Group(Parameter parameter, int from, int size) {
  public String label() {
    return parameter.label();
  }

  public int to() {
    return from + size;
  }

  public boolean holdsAny(int[] elements) {
    for (int element : elements) {
      if (element >= from && element < to()) {
        return true;
      }
    }
    return false;
  }
}
