/** The built-in optimisers. */
module org.gas4j.optim {
  requires static org.jspecify;
  requires org.gas4j.api;
  requires commons.math3;

  provides org.gas4j.api.Optimizer with
      org.gas4j.optim.Bfgs,
      org.gas4j.optim.Bobyqa,
      org.gas4j.optim.CmaEs,
      org.gas4j.optim.NelderMead;
}
