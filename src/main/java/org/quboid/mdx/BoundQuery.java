package org.quboid.mdx;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Warning;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Select;

/**
 * A query whose names are looked up and whose types are checked. It serves one run.
 *
 * @param subselects the innermost first
 */
record BoundQuery(
    Scope scope,
    List<Subselect> subselects,
    List<Axis> axes,
    Optional<Expression> slicer,
    List<String> cellProperties,
    List<Warning> warnings) {

  record Axis(
      Expression set,
      boolean nonEmpty,
      Optional<Expression> having,
      List<MdxResult.MemberProperty> properties) {}

  record Subselect(List<Axis> axes, Optional<Expression> slicer, boolean visual) {}

  static BoundQuery of(
      Select select, Cube cube, Locale locale, Map<String, ? extends @Nullable Object> values) {
    List<WrittenMember> members = select.members().stream().map(WrittenMember::of).toList();
    Scope scope =
        Scope.of(cube, locale).with(members, select, new Parameters(select.expressions(), values));
    return new BoundQuery(
        scope,
        select.subselects().stream()
            .map(
                inner ->
                    new Subselect(
                        axes(inner.axes(), scope), slicer(inner.slicer(), scope), inner.visual()))
            .toList(),
        axes(select.axes(), scope),
        slicer(select.slicer(), scope),
        select.cellProperties().stream().map(AskedProperties::ofCells).distinct().toList(),
        members.stream().flatMap(WrittenMember::warnings).toList());
  }

  Cube cube() {
    return scope.cube();
  }

  MdxQuery outline() {
    return new MdxQuery(
        cube(),
        axes.stream()
            .map(axis -> new MdxResult.Axis(axis.set().hierarchies(), List.of(), axis.properties()))
            .toList(),
        new MdxResult.Axis(
            slicer.map(Expression::hierarchies).orElse(List.of()), List.of(), List.of()),
        cellProperties,
        scope.parameters().all());
  }

  private static List<Axis> axes(List<Select.Axis> axes, Scope scope) {
    return axes.stream().map(axis -> axis(axis, scope)).toList();
  }

  private static Axis axis(Select.Axis axis, Scope scope) {
    Binder binder = new Binder(scope);
    Expression set = binder.bind(axis.set(), Category.SET, "An axis");
    List<Hierarchy> hierarchies =
        set.hierarchies().isEmpty() ? scope.cube().hierarchies() : set.hierarchies();
    return new Axis(
        set,
        axis.nonEmpty(),
        axis.having()
            .map(condition -> binder.bind(condition, Category.LOGICAL, "What follows HAVING")),
        axis.properties().stream()
            .flatMap(
                name ->
                    AskedProperties.ofMembers(name, hierarchies, scope.lookup(), scope.locale())
                        .stream())
            .distinct()
            .toList());
  }

  private static Optional<Expression> slicer(Optional<Node> slicer, Scope scope) {
    return slicer.map(where -> new Binder(scope).bind(where, Category.SET, "What follows WHERE"));
  }
}
