package com.example.logistic;

import java.util.List;
import org.gas4j.api.Parameter;
import org.gas4j.api.Support;
import org.gas4j.api.UnivariateDistribution;

/**
 * The logistic law on the real line, with mean μ and scale s. Its variance is π²s²/3.
 *
 * <pre>p(y) = exp(−z) / (s (1 + exp(−z))²),   z = (y − μ)/s</pre>
 */
public final class Logistic implements UnivariateDistribution {
  @Override
  public String name() {
    return "logistic";
  }

  @Override
  public List<Parameter> parameters() {
    return List.of(Parameter.real("location", "mean"), Parameter.positive("scale", "scale s"));
  }

  @Override
  public Support support() {
    return Support.REAL;
  }

  @Override
  public double logDensity(double y, double[] theta) {
    double location = theta[0];
    double scale = theta[1];
    // The law is symmetric, and with |z| the exponential cannot overflow.
    double z = Math.abs(y - location) / scale;
    return -z - 2 * Math.log1p(Math.exp(-z)) - Math.log(scale);
  }
}
