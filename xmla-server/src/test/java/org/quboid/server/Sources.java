package org.quboid.server;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Set;
import org.olap4j.OlapDataSource;

/** Data sources that fail. */
final class Sources {
  /** Sees each call before it is made, and may throw. */
  interface Hook {
    void before(String method, Object[] arguments) throws Throwable;
  }

  private Sources() {}

  static OlapDataSource failing(Throwable failure) {
    return hooked(
        OlapDataSource.class,
        null,
        (method, arguments) -> {
          throw failure;
        });
  }

  /** Lays a hook over an object, and over the connections, statements and cell sets it gives. */
  static <T> T hooked(Class<T> type, Object target, Hook hook) {
    Set<String> followed = Set.of("getConnection", "createStatement", "executeOlapQuery");
    return type.cast(
        Proxy.newProxyInstance(
            Sources.class.getClassLoader(),
            new Class<?>[] {type},
            (proxy, method, arguments) -> {
              hook.before(method.getName(), arguments);
              try {
                Object result = method.invoke(target, arguments);
                return followed.contains(method.getName())
                    ? hooked(method.getReturnType(), result, hook)
                    : result;
              } catch (InvocationTargetException e) {
                throw e.getCause();
              }
            }));
  }
}
