/** The logistic law, reached only as a service. */
module com.example.logistic {
  requires org.gas4j.api;

  provides org.gas4j.api.UnivariateDistribution with
      com.example.logistic.Logistic;
}
