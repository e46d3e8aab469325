package org.gas4j;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.gas4j.api.InvalidInputException;
import org.jspecify.annotations.Nullable;

/**
 * The result of work on one series among many, or the reason that there is none.
 *
 * @param <T> the kind of result
 */
public final class Attempt<T> {
  private final Series series;
  private final @Nullable T result;
  private final @Nullable InvalidInputException failure;

  private Attempt(Series series, @Nullable T result, @Nullable InvalidInputException failure) {
    this.series = series;
    this.result = result;
    this.failure = failure;
  }

  static <T> Attempt<T> of(Series series, Function<Series, T> work) {
    try {
      return new Attempt<>(series, work.apply(series), null);
    } catch (InvalidInputException e) {
      return new Attempt<>(series, null, e);
    }
  }

  /** Returns the series. */
  public Series series() {
    return series;
  }

  /** Returns the result, or throws the reason that there is none. */
  public T get() {
    if (failure != null) {
      throw failure;
    }
    return Objects.requireNonNull(result);
  }

  /** Returns the reason that there is no result. */
  public Optional<String> failure() {
    return Optional.ofNullable(failure).map(Throwable::getMessage);
  }
}
