package org.quboid.mdx;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.mdx.MdxResult.MemberProperty;
import org.quboid.mdx.eval.CalculatedMember;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Expression;
import org.quboid.mdx.syntax.Select;

/** A query whose names are looked up and whose types are checked. It serves one run. */
record BoundQuery(
    Cube cube,
    List<CalculatedMember> calculatedMembers,
    List<Axis> axes,
    Optional<Expression> slicer,
    List<String> cellProperties) {
  record Axis(Expression set, boolean nonEmpty, List<MemberProperty> properties) {}

  static BoundQuery of(Select select, Cube cube, Locale locale) {
    Lookup lookup = new Lookup(cube, locale);
    Formulas formulas = new Formulas(cube, lookup, select.members());
    Binder binder = new Binder(lookup, formulas, select.sets());
    formulas.bind(binder);
    List<Axis> axes = new ArrayList<>();
    for (Select.Axis axis : select.axes()) {
      Expression set = binder.bind(axis.set(), Category.SET, "An axis");
      List<Hierarchy> hierarchies =
          set.hierarchies().isEmpty() ? cube.hierarchies() : set.hierarchies();
      List<MemberProperty> properties =
          axis.properties().stream()
              .flatMap(
                  name -> AskedProperties.ofMembers(name, hierarchies, lookup, locale).stream())
              .distinct()
              .toList();
      axes.add(new Axis(set, axis.nonEmpty(), properties));
    }
    return new BoundQuery(
        cube,
        formulas.members(),
        axes,
        select.slicer().map(slicer -> binder.bind(slicer, Category.SET, "What follows WHERE")),
        select.cellProperties().stream().map(AskedProperties::ofCells).distinct().toList());
  }
}
