package org.gas4j.internal.search;

import org.gas4j.api.Objective;

/** A negative log-likelihood in unrestricted coordinates. An instance serves one thread. */
public interface Problem extends Objective {
  /** Returns how a coordinate maps to the quantity that it stands for. */
  Fold fold(int coordinate);
}
