package org.gas4j;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.gas4j.Fixtures.GAS;

import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ConcurrencyTest {
  private final Series data = Fixtures.returns().simulate(1_000, 1).series();

  @AfterEach
  void clearInterruption() {
    Thread.interrupted();
  }

  @Test
  void oneEngineServesManyThreads() throws Exception {
    Gas gas = GAS.withThreads(3);
    List<Callable<List<Object>>> jobs =
        IntStream.range(0, 24)
            .<Callable<List<Object>>>mapToObj(
                job ->
                    () -> {
                      Fit fit =
                          gas.fit(Spec.of(job % 2 == 0 ? "std" : "sstd"), data.slice(job, 1_000));
                      return List.of(fit.summary(), fit.forecast(3).step(3).quantile(0.01));
                    })
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(8);
    try {
      List<Future<List<Object>>> results = pool.invokeAll(jobs);
      for (int job = 0; job < jobs.size(); job++) {
        assertThat(results.get(job).get()).isEqualTo(jobs.get(job).call());
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void interruptionEndsFitWithinOneStretchOfRows() {
    AtomicInteger calls = new AtomicInteger();
    Gas gas =
        new DensityOnly("std") {
          @Override
          public double logDensity(double y, double[] theta) {
            if (calls.incrementAndGet() == 200_000) {
              Thread.currentThread().interrupt();
            }
            return super.logDensity(y, theta);
          }
        }.install();
    assertThatThrownBy(() -> gas.fit(Spec.of("bare"), data))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.currentThread().isInterrupted()).isTrue();
    assertThat(calls.get()).isLessThan(202_000);
  }

  @Test
  void interruptionEndsRollOnAllItsThreads() {
    Thread caller = Thread.currentThread();
    AtomicLong seenByCaller = new AtomicLong();
    AtomicInteger running = new AtomicInteger();
    Forecaster fitter = GAS.forecaster(Spec.of("std"), FitOptions.defaults());
    Forecaster interrupting =
        (window, previous) -> {
          running.incrementAndGet();
          try {
            if (seenByCaller.incrementAndGet() == 5) {
              caller.interrupt();
            }
            return fitter.train(window, previous);
          } finally {
            running.decrementAndGet();
          }
        };
    assertThatThrownBy(
            () ->
                GAS.withThreads(4)
                    .rollEach(
                        interrupting, java.util.Collections.nCopies(200, data), RollPlan.last(500)))
        .isInstanceOf(CancellationException.class);
    assertThat(running).hasValue(0);
    assertThat(seenByCaller.get()).as("of 100,000 windows").isLessThan(10_000);
  }

  @Test
  void everyLongTaskHeedsInterruption() {
    Fit fit = GAS.fit(Spec.of("std"), data);
    fit.coefficients();
    fit.state();
    Thread.currentThread().interrupt();
    for (Runnable task :
        List.<Runnable>of(
            () -> fit.forecast(5),
            () -> fit.model().simulate(10, 1),
            () -> fit.model().filter(data),
            () -> fit.bands(0.9, 10, 1),
            () -> GAS.bootstrap(fit, 10, 1),
            () -> GAS.select(List.of(Spec.of("norm")), data, FitOptions.defaults()))) {
      assertThatThrownBy(task::run).isInstanceOf(CancellationException.class);
    }
  }
}
