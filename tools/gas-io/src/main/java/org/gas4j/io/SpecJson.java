package org.gas4j.io;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.gas4j.Model;
import org.gas4j.Scaling;
import org.gas4j.Spec;
import org.gas4j.api.Parameter;
import org.gas4j.api.ScalarLink;

/** A specification as the JSON of a saved model. */
final class SpecJson {
  private SpecJson() {}

  static Map<String, Object> write(Model model) {
    Spec spec = model.spec();
    // Default links are spelled out, so that a plugin which changes its own cannot change the
    // model.
    Map<String, String> links = new LinkedHashMap<>();
    for (Parameter parameter : model.law().parameters()) {
      if (parameter.link() instanceof ScalarLink link) {
        links.put(parameter.label(), spec.links().getOrDefault(parameter.label(), link).toString());
      }
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("distribution", spec.distribution());
    json.put("columns", model.law().columns());
    json.put("varying", spec.varyingUnder(model.law()));
    json.put("scaling", spec.scaling().label());
    json.put("fullInformation", spec.isFullInformation());
    json.put("perElement", spec.isPerElement());
    json.put("links", links);
    json.put("scoreLags", spec.scoreLags());
    json.put("arLags", spec.arLags());
    json.put("regressors", spec.regressors());
    json.put("jointRegression", spec.isJointRegression());
    json.put("leverage", spec.hasLeverage());
    json.put("fixed", spec.fixed());
    return json;
  }

  static Spec read(JsonTree json) {

    Spec spec =
        Spec.of(json.get("distribution").text())
            .varying(json.get("varying").list(JsonTree::text))
            .scaling(Scaling.lookup(json.get("scaling").text()))
            .fullInformation(json.get("fullInformation").flag())
            .perElement(json.get("perElement").flag())
            .scoreLags(lags(json.get("scoreLags")))
            .arLags(lags(json.get("arLags")))
            .jointRegression(json.get("jointRegression").flag())
            .leverage(json.get("leverage").flag());
    for (Map.Entry<String, String> link : json.get("links").map(JsonTree::text).entrySet()) {
      spec = spec.link(link.getKey(), ScalarLink.parse(link.getValue()));
    }
    for (Map.Entry<String, String[]> entry :
        json.get("regressors").map(SpecJson::texts).entrySet()) {
      spec = spec.regressors(entry.getKey(), entry.getValue());
    }
    for (Map.Entry<String, Double> fixed : json.get("fixed").map(JsonTree::number).entrySet()) {
      spec = spec.fix(fixed.getKey(), fixed.getValue());
    }
    return spec;
  }

  private static String[] texts(JsonTree json) {
    return json.list(JsonTree::text).toArray(new String[0]);
  }

  private static List<Integer> lags(JsonTree json) {
    return json.list(lag -> (int) lag.count(Integer.MAX_VALUE));
  }
}
