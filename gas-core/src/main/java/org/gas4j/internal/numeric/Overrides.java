package org.gas4j.internal.numeric;

import java.lang.reflect.Method;
import java.util.HashSet;
import java.util.Set;

/** Tells which of an interface's optional methods a plugin implements. */
final class Overrides {
  private static final ClassValue<Set<String>> DEFAULTED =
      new ClassValue<>() {
        @Override
        protected Set<String> computeValue(Class<?> type) {
          Set<String> names = new HashSet<>();
          for (Method method : type.getMethods()) {
            if (method.isDefault()
                && method.getDeclaringClass().getPackageName().equals("org.gas4j.api")) {
              names.add(method.getName());
            }
          }
          return names;
        }
      };

  private Overrides() {}

  static boolean has(Object plugin, String method) {
    return !DEFAULTED.get(plugin.getClass()).contains(method);
  }
}
