package org.gas4j.spark;

import java.util.Map;
import java.util.WeakHashMap;
import org.apache.spark.TaskContext;
import org.gas4j.Gas;
import org.gas4j.Plugins;

/** An executor's one engine, with the plugins that Spark has put on its tasks' class loader. */
final class Engine {
  /** By class loader, since in local mode the driver shares the JVM but not the loader. */
  private static final Map<ClassLoader, Gas> ENGINES = new WeakHashMap<>();

  private Engine() {}

  static synchronized Gas shared() {
    return ENGINES.computeIfAbsent(
        Thread.currentThread().getContextClassLoader(), loader -> Gas.of(Plugins.discover()));
  }

  /** Returns it on the cores of the running task. */
  static Gas forTask() {
    return shared().withThreads(TaskContext.get().cpus());
  }

  static synchronized int starts() {
    return ENGINES.size();
  }
}
