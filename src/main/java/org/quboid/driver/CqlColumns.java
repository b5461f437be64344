package org.quboid.driver;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.quboid.algebra.Cuboid;
import org.quboid.cql.CqlResult;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;
import org.quboid.cube.Numbers;
import org.quboid.driver.jdbc.Column;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.MemberView;

/** The columns of a CQL result: the remaining dimensions, then the measures. */
final class CqlColumns {
  private CqlColumns() {}

  static List<Column<Cuboid.Row>> of(CqlResult result, CubeView cube) {
    return Stream.concat(
            result.levels().stream().map(level -> dimension(level, result.memberOn(level), cube)),
            result.measures().stream().map(CqlColumns::measure))
        .toList();
  }

  private static Column<Cuboid.Row> dimension(
      Level level, Function<Cuboid.Row, Member> members, CubeView cube) {
    return Column.text(
        level.dimension().name(),
        row -> {
          MemberView member = cube.view(members.apply(row), 0);
          return new Column.Captioned(member.getCaption(), member);
        });
  }

  private static Column<Cuboid.Row> measure(Measure measure) {
    Column.Type exact = measure.isCount() ? Column.Type.LONG : Column.Type.DECIMAL;
    Column.Type type = measure.isExact() ? exact : Column.Type.DOUBLE;
    return new Column<>(measure.name(), type, row -> as(type, row.value(measure)));
  }

  private static @Nullable Number as(Column.Type type, @Nullable Number value) {
    if (value == null || type == Column.Type.LONG) {
      return value;
    }
    return type == Column.Type.DECIMAL
        ? Numbers.toDecimal(value)
        : Double.valueOf(value.doubleValue());
  }
}
