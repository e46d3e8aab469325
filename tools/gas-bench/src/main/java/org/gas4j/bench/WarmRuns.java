package org.gas4j.bench;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.profile.GCProfiler;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The results of all JMH benchmarks, by method name followed by any parameter's value. */
final class WarmRuns {
  private final Map<String, RunResult> results = new HashMap<>();

  WarmRuns(Path data) throws RunnerException {
    OptionsBuilder options = new OptionsBuilder();
    options
        .include("Benchmarks")
        .mode(Mode.AverageTime)
        .timeUnit(TimeUnit.SECONDS)
        .forks(1)
        .warmupIterations(5)
        .warmupTime(TimeValue.seconds(1))
        .measurementIterations(5)
        .measurementTime(TimeValue.milliseconds(600))
        .addProfiler(GCProfiler.class)
        .jvmArgs("-XX:+UseSerialGC", "-Dgas.data=" + data)
        .shouldFailOnError(true)
        .verbosity(VerboseMode.SILENT);
    for (RunResult result : new Runner(options.build()).run()) {
      StringBuilder name =
          new StringBuilder(result.getParams().getBenchmark().replaceAll(".*\\.", ""));
      result
          .getParams()
          .getParamsKeys()
          .forEach(key -> name.append(result.getParams().getParam(key)));
      results.put(name.toString(), result);
    }
  }

  /** Returns the median over the iterations. */
  double seconds(String name) {
    return Objects.requireNonNull(results.get(name), name)
        .getPrimaryResult()
        .getStatistics()
        .getPercentile(50);
  }

  /** Returns the bytes that one call allocates. */
  double bytes(String name) {
    return Objects.requireNonNull(
            Objects.requireNonNull(results.get(name), name)
                .getSecondaryResults()
                .get("gc.alloc.rate.norm"))
        .getScore();
  }
}
