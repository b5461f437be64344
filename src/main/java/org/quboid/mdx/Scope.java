package org.quboid.mdx;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.mdx.NameSegment;
import org.quboid.cube.Cube;
import org.quboid.cube.Named;
import org.quboid.mdx.syntax.Node;
import org.quboid.mdx.syntax.Parser;
import org.quboid.mdx.syntax.Select;

/** What the names of a cube's formulas, or of a query, can stand for. */
record Scope(
    Cube cube,
    Locale locale,
    Lookup lookup,
    Formulas formulas,
    NamedSets sets,
    Parameters parameters) {

  /** Returns the scope of the cube's own formulas, which see nothing of a query. */
  static Scope of(Cube cube, Locale locale) {
    Lookup lookup = Lookup.ofStored(cube, locale);
    List<Select.Formula> sets =
        cube.namedSets().stream()
            .map(
                set ->
                    new Select.Formula(
                        new Node.Name(List.of(new NameSegment(set.identity().name())), set.place()),
                        Parser.formula(set.formula(), set.place()),
                        Map.of()))
            .toList();
    return new Scope(
            cube,
            locale,
            lookup,
            new Formulas(
                cube,
                lookup,
                List.of(),
                cube.calculatedMembers().stream().map(WrittenMember::of).toList(),
                false),
            new NamedSets(Map.of(), sets, Map.of()),
            new Parameters(List.of(), Map.of()))
        .bound();
  }

  /** Returns the scope of a query of the cube. */
  Scope with(List<WrittenMember> members, Select select, Parameters ownParameters) {
    Lookup everywhere = new Lookup(cube, locale);
    return new Scope(
            cube,
            locale,
            everywhere,
            new Formulas(cube, everywhere, formulas.members(), members, true),
            new NamedSets(sets.bind(new Binder(this)), select.sets(), select.axisSets()),
            ownParameters)
        .bound();
  }

  Optional<Named> find(List<IdentifierSegment> name) {
    return formulas.find(name).or(() -> lookup.find(name));
  }

  private Scope bound() {
    Binder binder = new Binder(this);
    sets.bind(binder);
    formulas.bind(binder);
    return this;
  }
}
