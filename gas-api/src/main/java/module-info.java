import org.jspecify.annotations.NullMarked;

/** What plugins implement, and the values they exchange with the engine. */
@NullMarked
module org.gas4j.api {
  requires static org.jspecify;

  exports org.gas4j.api;
}
