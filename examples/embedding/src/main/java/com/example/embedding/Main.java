package com.example.embedding;

import java.util.Locale;
import java.util.Random;
import org.gas4j.Fit;
import org.gas4j.Gas;
import org.gas4j.ProgressListener;
import org.gas4j.RollPlan;
import org.gas4j.Series;
import org.gas4j.Spec;

/** Fits, forecasts and rolls a series whose volatility comes in waves. */
public final class Main {
  private Main() {}

  /** Uses the law that the argument names, or else {@code std}. */
  public static void main(String[] args) {
    ProgressListener printer =
        (task, done, total) -> System.out.println(task + ": " + done + " of " + total);
    Gas gas = Gas.create(binder -> binder.bind(ProgressListener.class).toInstance(printer));

    String law = args.length > 0 ? args[0] : "std";
    System.out.println(law + " comes from " + gas.law(law).origin());

    Random random = new Random(1);
    double[] values = new double[1000];
    for (int t = 0; t < values.length; t++) {
      values[t] = Math.exp(Math.sin(t / 40.0)) * random.nextGaussian();
    }
    Series returns = Series.of("returns", values);

    Fit fit = gas.fit(Spec.of(law), returns);
    System.out.println(fit.summary());
    double valueAtRisk = fit.forecast(5).step(5).quantile(0.01);
    double nls = gas.roll(Spec.of(law), returns, RollPlan.last(200).refitEvery(100)).nls();
    System.out.printf(Locale.ROOT, "value at risk %.3f, NLS %.3f%n", valueAtRisk, nls);
  }
}
