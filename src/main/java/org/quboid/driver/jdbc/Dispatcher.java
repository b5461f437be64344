package org.quboid.driver.jdbc;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.InvocationHandler;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.sql.SQLClientInfoException;
import java.sql.SQLException;
import java.sql.SQLFeatureNotSupportedException;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.OlapException;

/** Sends each call on a facade to the method of its {@link JdbcObject} with the same signature. */
final class Dispatcher implements InvocationHandler {
  private static final Set<String> ALLOWED_WHEN_CLOSED =
      Set.of("close", "abort", "isClosed", "isValid", "getLocale", "unwrap", "isWrapperFor");

  private static final ClassValue<Map<Method, Optional<Method>>> IMPLEMENTATIONS =
      new ClassValue<>() {
        @Override
        protected Map<Method, Optional<Method>> computeValue(Class<?> type) {
          return new ConcurrentHashMap<>();
        }
      };

  private final JdbcObject<?> target;
  private final Class<?> api;

  Dispatcher(JdbcObject<?> target, Class<?> api) {
    this.target = target;
    this.api = api;
  }

  @Override
  public @Nullable Object invoke(Object facade, Method method, Object[] arguments)
      throws Throwable {
    if (method.getDeclaringClass() == Object.class) {
      return switch (method.getName()) {
        case "equals" ->
            arguments[0] != null
                && Proxy.isProxyClass(arguments[0].getClass())
                && Proxy.getInvocationHandler(arguments[0]) instanceof Dispatcher other
                && target.identity().equals(other.target.identity());
        case "hashCode" -> target.identity().hashCode();
        default -> api.getSimpleName() + "@" + Integer.toHexString(facade.hashCode());
      };
    }
    try {
      if (!ALLOWED_WHEN_CLOSED.contains(method.getName())) {
        target.checkOpen();
      }
      Optional<Method> implementation =
          IMPLEMENTATIONS.get(target.getClass()).computeIfAbsent(method, this::find);
      return implementation.isPresent()
          ? implementation.get().invoke(target, arguments)
          : fallBack(facade, method, arguments);
    } catch (InvocationTargetException thrown) {
      throw declarable(method, requireNonNull(thrown.getCause()));
    } catch (OlapException closed) {
      throw declarable(method, closed);
    }
  }

  private Optional<Method> find(Method method) {
    try {
      Method found = target.getClass().getMethod(method.getName(), method.getParameterTypes());
      found.setAccessible(true);
      return Optional.of(found);
    } catch (NoSuchMethodException absent) {
      return Optional.empty();
    }
  }

  private @Nullable Object fallBack(Object facade, Method method, Object[] arguments)
      throws Throwable {
    if (!method.isDefault()) {
      throw refusal(method);
    }
    try {
      return InvocationHandler.invokeDefault(facade, method, arguments);
    } catch (UnsupportedOperationException | SQLFeatureNotSupportedException refused) {
      throw refusal(method);
    }
  }

  private Exception refusal(Method method) {
    String name = api.getSimpleName() + "." + method.getName();
    if (declares(method, SQLFeatureNotSupportedException.class)) {
      return Errors.notSupported(name);
    }
    OlapException refusal = Errors.notSupportedInOlap(name);
    if (declares(method, SQLClientInfoException.class)) {
      return new SQLClientInfoException(refusal.getMessage(), refusal.getSQLState(), Map.of());
    }
    return declares(method, OlapException.class) ? refusal : Errors.notSupportedUnchecked(name);
  }

  /** Returns a failure in the form that the method's callers expect. */
  private static Throwable declarable(Method method, Throwable failure) {
    if (declares(method, OlapException.class)) {
      return failure instanceof RuntimeException unchecked ? Errors.translate(unchecked) : failure;
    }
    return failure instanceof SQLException
        ? new IllegalStateException(failure.getMessage(), failure)
        : failure;
  }

  private static boolean declares(Method method, Class<?> exception) {
    return Stream.of(method.getExceptionTypes()).anyMatch(type -> type.isAssignableFrom(exception));
  }
}
