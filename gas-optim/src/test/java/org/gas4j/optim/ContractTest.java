package org.gas4j.optim;

import org.gas4j.api.Optimizer;
import org.gas4j.testkit.OptimizerContract;
import org.junit.jupiter.api.Nested;

class ContractTest {
  abstract static class Of extends OptimizerContract {
    private final Optimizer optimizer;

    Of(Optimizer optimizer) {
      this.optimizer = optimizer;
    }

    @Override
    protected Optimizer optimizer() {
      return optimizer;
    }
  }

  @Nested
  class OfBfgs extends Of {
    OfBfgs() {
      super(new Bfgs());
    }
  }

  @Nested
  class OfBobyqa extends Of {
    OfBobyqa() {
      super(new Bobyqa());
    }
  }

  @Nested
  class OfCmaEs extends Of {
    OfCmaEs() {
      super(new CmaEs());
    }
  }

  @Nested
  class OfNelderMead extends Of {
    OfNelderMead() {
      super(new NelderMead());
    }
  }
}
