/** The built-in multivariate laws. */
module org.gas4j.dist.multivariate {
  requires static org.jspecify;
  requires org.gas4j.api;
  requires ejml.core;
  requires ejml.ddense;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;

  provides org.gas4j.api.MultivariateDistribution with
      org.gas4j.dist.multivariate.Dirichlet,
      org.gas4j.dist.multivariate.MultivariateNormal,
      org.gas4j.dist.multivariate.MultivariateStudentT;
}
