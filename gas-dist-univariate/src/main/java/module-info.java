import org.jspecify.annotations.NullMarked;

/** The built-in univariate laws, reached only as services. */
@NullMarked
module org.gas4j.dist.univariate {
  requires static org.jspecify;
  requires org.apache.commons.numbers.gamma;
  requires org.apache.commons.rng.api;
  requires org.apache.commons.rng.sampling;
  requires org.apache.commons.statistics.distribution;
  requires org.gas4j.api;

  provides org.gas4j.api.UnivariateDistribution with
      org.gas4j.dist.univariate.Normal,
      org.gas4j.dist.univariate.Student,
      org.gas4j.dist.univariate.SkewNormal,
      org.gas4j.dist.univariate.SkewStudent,
      org.gas4j.dist.univariate.AsymmetricStudent,
      org.gas4j.dist.univariate.OneShapeAsymmetricStudent,
      org.gas4j.dist.univariate.AsymmetricLaplace,
      org.gas4j.dist.univariate.Gamma,
      org.gas4j.dist.univariate.Exponential,
      org.gas4j.dist.univariate.Beta,
      org.gas4j.dist.univariate.Poisson,
      org.gas4j.dist.univariate.Bernoulli,
      org.gas4j.dist.univariate.NegativeBinomial,
      org.gas4j.dist.univariate.Skellam,
      org.gas4j.dist.univariate.GeneralisedError,
      org.gas4j.dist.univariate.SkewGeneralisedError,
      org.gas4j.dist.univariate.LogNormal,
      org.gas4j.dist.univariate.Weibull,
      org.gas4j.dist.univariate.GeneralisedGamma,
      org.gas4j.dist.univariate.Burr,
      org.gas4j.dist.univariate.ZeroInflatedPoisson,
      org.gas4j.dist.univariate.ZeroInflatedNegativeBinomial;
}
