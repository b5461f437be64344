package org.quboid.driver;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.lang.reflect.ParameterizedType;
import java.sql.PreparedStatement;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.olap4j.PreparedOlapStatement;
import org.quboid.driver.jdbc.JdbcObject;

/** Checks for the classes behind facades what {@code @Override} checks for others. */
class FacadesTest {
  static Stream<Class<?>> implementations() {
    return new ClassFileImporter()
        .importPackages("org.quboid.driver").stream()
            .<Class<?>>map(JavaClass::reflect)
            .filter(type -> type != JdbcObject.class && JdbcObject.class.isAssignableFrom(type));
  }

  @ParameterizedTest
  @MethodSource("implementations")
  void eachPublicMethodImplementsOneOfTheInterface(Class<?> type) throws NoSuchMethodException {
    Class<?> api =
        type.getGenericSuperclass() instanceof ParameterizedType generic
            ? (Class<?>) generic.getActualTypeArguments()[0]
            : type == PreparedObject.class ? PreparedStatement.class : PreparedOlapStatement.class;
    for (Method method : type.getDeclaredMethods()) {
      if (Modifier.isPublic(method.getModifiers())
          && !Modifier.isStatic(method.getModifiers())
          && !method.isBridge()) {
        Method declared = api.getMethod(method.getName(), method.getParameterTypes());
        assertThat(declared.getReturnType().isAssignableFrom(method.getReturnType()))
            .as("what %s returns", method)
            .isTrue();
        assertThat(method.getExceptionTypes())
            .as("what %s throws", method)
            .allMatch(
                thrown ->
                    Stream.of(declared.getExceptionTypes())
                        .anyMatch(allowed -> allowed.isAssignableFrom(thrown)));
      }
    }
  }
}
