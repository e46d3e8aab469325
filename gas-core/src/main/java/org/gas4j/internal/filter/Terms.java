package org.gas4j.internal.filter;

import java.util.List;
import java.util.Map;
import org.gas4j.api.ScalarLink;

/**
 * What a specification asks of the recursion, by name.
 *
 * @param varying labels or elements; empty for a static model
 * @param exponent the power γ of the scaling: 0, ½ or 1
 * @param regressors for a label or element, the names of its regressors
 */
public record Terms(
    List<String> varying,
    Map<String, ScalarLink> links,
    double exponent,
    boolean fullInformation,
    boolean perElement,
    List<Integer> scoreLags,
    List<Integer> arLags,
    Map<String, List<String>> regressors,
    boolean joint,
    boolean leverage) {

  /** Returns the same model without dynamics. */
  public Terms toStatic() {
    return new Terms(
        List.of(), links, 0, false, perElement, scoreLags, arLags, regressors, false, false);
  }
}
