/** Score-driven models: specification, filter, estimation, forecasts and rolling runs. */
module org.gas4j.core {
  requires static org.jspecify;
  requires transitive org.gas4j.api;
  requires transitive com.google.guice;
  requires jakarta.inject;
  requires commons.math3;
  requires ejml.core;
  requires ejml.ddense;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.core;
  requires org.apache.commons.rng.sampling;

  exports org.gas4j;
  exports org.gas4j.internal.search to
      org.gas4j.backtest;
  exports org.gas4j.internal.util to
      org.gas4j.backtest;

  uses org.gas4j.api.UnivariateDistribution;
  uses org.gas4j.api.MultivariateDistribution;
  uses org.gas4j.api.Optimizer;
}
