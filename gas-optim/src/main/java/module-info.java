/** The built-in optimisers. */
module org.gas4j.optim {
  requires static org.jspecify;
  requires org.gas4j.api;

  provides org.gas4j.api.Optimizer with
      org.gas4j.optim.Bfgs;
}
