package org.quboid.driver.jdbc;

import java.lang.reflect.Proxy;
import java.util.stream.Stream;
import org.olap4j.OlapException;

/**
 * Implements the useful part of one of JDBC's wide interfaces. A subclass declares, as public
 * methods, those that it offers, and callers get its {@link #facade}, which refuses the others.
 *
 * @param <T> the interface
 */
public abstract class JdbcObject<T> {
  private final T facade;

  protected JdbcObject(Class<T> api) {
    this(api, api);
  }

  /** Makes a facade that also has a wider interface, whose methods a subclass declares. */
  protected JdbcObject(Class<T> api, Class<?> wider) {
    this.facade =
        api.cast(
            Proxy.newProxyInstance(
                JdbcObject.class.getClassLoader(),
                Stream.of(wider, api).distinct().toArray(Class<?>[]::new),
                new Dispatcher(this, wider)));
  }

  public final T facade() {
    return facade;
  }

  /** Throws if the object is closed. The facade calls this before all but a few methods. */
  protected void checkOpen() throws OlapException {}

  /** Returns what makes two facades equal. */
  protected Object identity() {
    return this;
  }

  public final boolean isWrapperFor(Class<?> type) {
    return type.isInstance(facade);
  }

  public final <W> W unwrap(Class<W> type) throws OlapException {
    return unwrap(facade, type);
  }

  /** Implements {@link java.sql.Wrapper#unwrap} for an object that wraps no other. */
  public static <W> W unwrap(Object object, Class<W> type) throws OlapException {
    if (!type.isInstance(object)) {
      throw SqlState.INVALID.error("This object is no " + type.getSimpleName() + ".");
    }
    return type.cast(object);
  }
}
