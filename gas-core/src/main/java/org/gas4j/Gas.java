package org.gas4j;

import com.google.inject.Guice;
import com.google.inject.Module;
import com.google.inject.ProvisionException;
import com.google.inject.util.Modules;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.gas4j.api.InvalidInputException;
import org.gas4j.api.Optimizer;
import org.gas4j.internal.filter.Structure;
import org.gas4j.internal.search.Climber;
import org.gas4j.internal.util.Require;
import org.gas4j.internal.util.Workers;

/**
 * The entry point. One instance serves any number of threads.
 *
 * <p>Bad input gets an {@link InvalidInputException}. When the calling thread is interrupted, long
 * work ends with a {@link java.util.concurrent.CancellationException}.
 */
public final class Gas {
  static final ProgressListener SILENCE = (task, done, total) -> {};

  static final Executor DAEMON_THREADS =
      task -> {
        Thread thread = new Thread(task, "gas4j-worker");
        thread.setDaemon(true);
        thread.start();
      };

  private final Plugins plugins;
  private final Optimizer optimizer;
  private final Workers workers;
  private final ProgressListener listener;

  Gas(Plugins plugins, Optimizer optimizer, Executor executor, ProgressListener listener) {
    this(
        plugins,
        optimizer,
        new Workers(executor, Runtime.getRuntime().availableProcessors()),
        listener);
  }

  private Gas(Plugins plugins, Optimizer optimizer, Workers workers, ProgressListener listener) {
    this.plugins = plugins;
    this.optimizer = optimizer;
    this.workers = workers;
    this.listener = listener;
  }

  /** Returns an engine wired by {@link GasModule}, with any of its bindings overridden. */
  public static Gas create(Module... overrides) {
    try {
      return Guice.createInjector(Modules.override(new GasModule()).with(overrides))
          .getInstance(Gas.class);
    } catch (ProvisionException e) {
      throw e.getCause() instanceof InvalidInputException cause ? cause : e;
    }
  }

  /** Returns an engine on these plugins with the default services, and no injector to start. */
  public static Gas of(Plugins plugins) {
    return new Gas(plugins, defaultOptimizer(plugins), DAEMON_THREADS, SILENCE);
  }

  static Optimizer defaultOptimizer(Plugins plugins) {
    return plugins
        .findOptimizer("bfgs")
        .or(() -> plugins.optimizers().stream().findFirst())
        .orElseThrow(
            () ->
                new InvalidInputException(
                    "no optimiser is installed; put gas-optim on the module path or class path"));
  }

  /** Returns a copy that uses so many threads; by default, one for each processor. */
  public Gas withThreads(int threads) {
    return new Gas(plugins, optimizer, workers.withThreads(threads), listener);
  }

  /** Returns a copy that reports its progress. */
  public Gas withProgress(ProgressListener progress) {
    return new Gas(plugins, optimizer, workers, progress);
  }

  /** Returns the installed laws and optimisers. */
  public Plugins plugins() {
    return plugins;
  }

  /** Returns the law with this name, or throws an error that lists those there are. */
  public Law law(String name) {
    return plugins.lookupLaw(name);
  }

  /** Returns the optimiser that these options choose. */
  public Optimizer optimizer(FitOptions options) {
    return options.optimizer().map(plugins::lookupOptimizer).orElse(optimizer);
  }

  /** Fits by maximum likelihood with the default options. */
  public Fit fit(Spec spec, Series data) {
    return fit(spec, data, FitOptions.defaults());
  }

  /** Fits by maximum likelihood. A search that finds no maximum gives a fit that says so. */
  public Fit fit(Spec spec, Series data, FitOptions options) {
    return fitter(spec, options).train(data, null);
  }

  /** Returns a specification as a forecaster, whose results are {@link Fit}s. */
  public Forecaster forecaster(Spec spec, FitOptions options) {
    return fitter(spec, options);
  }

  private GasForecaster fitter(Spec spec, FitOptions options) {
    Law law = law(spec.distribution());
    return new GasForecaster(
        spec, law, options, new Climber(optimizer(options), options.maxIterations()), workers);
  }

  /**
   * Fits several specifications to a series, on threads, to rank them. Discrete and continuous laws
   * cannot be mixed, because a probability and a density are not comparable.
   */
  public Ranking select(List<Spec> candidates, Series data, FitOptions options) {
    Require.atLeast(1, candidates.size(), "the number of candidates");
    Map<Boolean, List<String>> kinds =
        candidates.stream()
            .map(Spec::distribution)
            .distinct()
            .collect(Collectors.partitioningBy(name -> law(name).isDiscrete()));
    if (kinds.values().stream().noneMatch(List::isEmpty)) {
      throw new InvalidInputException(
          "the discrete "
              + kinds.get(true)
              + " and the continuous "
              + kinds.get(false)
              + " cannot be ranked together, since a probability is not a density; rank each kind"
              + " apart");
    }
    List<Attempt<Fit>> attempts =
        workers.map(
            candidates.size(),
            index -> Attempt.of(data, series -> fit(candidates.get(index), series, options)));
    List<Fit> fits = new ArrayList<>();
    List<String> failures = new ArrayList<>();
    for (Attempt<Fit> attempt : attempts) {
      Spec spec = candidates.get(fits.size() + failures.size());
      attempt
          .failure()
          .ifPresentOrElse(
              reason -> failures.add(spec + ": " + reason), () -> fits.add(attempt.get()));
    }
    if (fits.isEmpty()) {
      throw new InvalidInputException(attempts.get(0).failure().orElseThrow());
    }
    return new Ranking(fits, failures);
  }

  /** Refits so many series simulated from a fit, on threads. */
  public Bootstrap bootstrap(Fit fit, int replications, long seed) {
    Progress progress =
        new Progress(
            listener,
            "replications",
            Require.atLeast(2, replications, "the number of replications"));
    try {
      return new Bootstrap(fit, replications, seed, workers, progress);
    } finally {
      progress.finish();
    }
  }

  /** Returns a univariate model with given coefficients. */
  public Model model(Spec spec, GivenCoefficients coefficients) {
    return model(spec, List.of("y"), coefficients);
  }

  /** Returns a model of these columns with given coefficients. */
  public Model model(Spec spec, List<String> columns, GivenCoefficients coefficients) {
    Law law = law(spec.distribution()).over(columns);
    Spec adapted = coefficients.adapt(spec, law.family());
    Structure structure = new Structure(law.family(), adapted.terms(law.family()));
    Model model = new Model(adapted, law, coefficients.resolve(structure, spec.fixed()), workers);
    law.at(model.map(model.dynamics.level()));
    return model;
  }

  /** Forecasts the last rows of a series one step ahead, refitting a specification on the way. */
  public Roll roll(Spec spec, Series data, RollPlan plan) {
    return roll(fitter(spec, FitOptions.defaults()), data, plan);
  }

  /** Forecasts the last rows of a series one step ahead, refitting any forecaster on the way. */
  public Roll roll(Forecaster forecaster, Series data, RollPlan plan) {
    return rollEach(forecaster, List.of(data), plan).get(0).get();
  }

  /** Rolls over many series; one that is bad input does not stop the others. */
  public List<Attempt<Roll>> rollEach(Forecaster forecaster, List<Series> panel, RollPlan plan) {
    Progress progress = new Progress(listener, "refits", (long) panel.size() * plan.refits());
    try {
      return each(panel, data -> new Roller(forecaster, data, plan, progress::step).run(workers));
    } finally {
      progress.finish();
    }
  }

  /**
   * Does any work on many series, on this engine's threads; bad input stops only its own series.
   */
  public <T> List<Attempt<T>> each(List<Series> panel, Function<Series, T> work) {
    return workers.map(panel.size(), index -> Attempt.of(panel.get(index), work));
  }
}
