package org.gas4j;

import com.google.inject.AbstractModule;
import com.google.inject.Provider;
import com.google.inject.Scopes;
import java.util.concurrent.Executor;
import org.gas4j.api.Optimizer;

/**
 * The composition root. Install it in an application's injector, or override any of its bindings:
 *
 * <ul>
 *   <li>{@link Plugins}: those discovered;
 *   <li>{@link Optimizer}: the default one, named {@code bfgs};
 *   <li>{@link Executor}: daemon threads that end with their work;
 *   <li>{@link ProgressListener}: silence;
 *   <li>{@link Gas}: a singleton made of these.
 * </ul>
 */
public final class GasModule extends AbstractModule {
  /** Makes the module. */
  public GasModule() {}

  @Override
  protected void configure() {
    // Providers and instances only: on the module path Guice cannot generate classes for ours.
    Provider<Plugins> plugins = getProvider(Plugins.class);
    Provider<Optimizer> optimizer = getProvider(Optimizer.class);
    Provider<Executor> executor = getProvider(Executor.class);
    Provider<ProgressListener> listener = getProvider(ProgressListener.class);
    bind(Plugins.class).toProvider((Provider<Plugins>) Plugins::discover).in(Scopes.SINGLETON);
    bind(Optimizer.class)
        .toProvider((Provider<Optimizer>) () -> Gas.defaultOptimizer(plugins.get()));
    bind(Executor.class).toInstance(Gas.DAEMON_THREADS);
    bind(ProgressListener.class).toInstance(Gas.SILENCE);
    bind(Gas.class)
        .toProvider(
            (Provider<Gas>)
                () -> new Gas(plugins.get(), optimizer.get(), executor.get(), listener.get()))
        .in(Scopes.SINGLETON);
  }
}
