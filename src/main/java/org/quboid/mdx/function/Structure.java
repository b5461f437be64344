package org.quboid.mdx.function;

import static org.quboid.mdx.function.Parameter.HIERARCHY;
import static org.quboid.mdx.function.Parameter.NUMBER;
import static org.quboid.mdx.function.Parameter.TEXT;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Cube;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Level;
import org.quboid.cube.Named;
import org.quboid.cube.QuboidException;
import org.quboid.cube.Spelling;
import org.quboid.mdx.eval.Category;

/** The functions that find a level or a hierarchy by its position or its name. */
final class Structure {
  private Structure() {}

  static Family family() {
    Family family = new Family("Metadata");
    family
        .function("Dimensions", NUMBER)
        .help("The hierarchy at a position in the cube, counted from 0 for the measures.")
        .yields(
            Category.HIERARCHY,
            arguments -> at(hierarchies(arguments), arguments.integer(0), "hierarchy"));
    family
        .function("Dimensions", TEXT)
        .help("The hierarchy that a text names.")
        .yields(Category.HIERARCHY, arguments -> named(arguments, Category.HIERARCHY));
    family
        .form("Dimensions.Count", Syntax.Property)
        .help("How many hierarchies the cube has, the measures included.")
        .number(arguments -> hierarchies(arguments).size());
    family
        .function("Levels", TEXT)
        .help("The level that a text names.")
        .yields(Category.LEVEL, arguments -> named(arguments, Category.LEVEL));
    family
        .form("Levels", Syntax.Method, HIERARCHY, NUMBER)
        .help("The level at a depth, counted from 0 at the top.")
        .yields(Category.LEVEL, Structure::level);
    family
        .form("Levels", Syntax.Method, HIERARCHY, TEXT)
        .help("The level of a hierarchy that has a name.")
        .yields(Category.LEVEL, Structure::level);
    family
        .property("Levels.Count", HIERARCHY)
        .help("How many levels a hierarchy has.")
        .number(
            arguments ->
                arguments.hierarchy(0).map(hierarchy -> hierarchy.levels().size()).orElse(null));
    return family;
  }

  private static List<Hierarchy> hierarchies(Arguments arguments) {
    Cube cube = arguments.run().cube();
    return Stream.concat(
            cube.measuresDimension().hierarchies().stream(), cube.hierarchies().stream())
        .toList();
  }

  private static @Nullable Object named(Arguments arguments, Category category) {
    String text = arguments.text(0);
    if (text == null) {
      return null;
    }
    return arguments
        .run()
        .compiler()
        .compile(
            text.startsWith("[") ? text : Named.quote(text),
            category,
            true,
            arguments.expression(0).place())
        .evaluate(arguments.evaluator());
  }

  private static @Nullable Level level(Arguments arguments) {
    Hierarchy hierarchy = arguments.hierarchy(0).orElse(null);
    if (hierarchy == null) {
      return null;
    }
    if (!(arguments.value(1) instanceof String name)) {
      return at(hierarchy.levels(), arguments.integer(1), "level");
    }
    return hierarchy.levels().stream()
        .filter(
            level ->
                Stream.of(level.name(), Named.quote(level.name()), level.uniqueName())
                    .anyMatch(name::equalsIgnoreCase))
        .findFirst()
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    hierarchy
                        + " has no level "
                        + name
                        + "."
                        + Spelling.suggestion(
                            name, hierarchy.levels().stream().map(Level::name).toList())));
  }

  private static <T> T at(List<T> parts, int position, String kind) {
    return Relatives.at(parts, position)
        .orElseThrow(
            () ->
                QuboidException.invalid(
                    "There is no "
                        + kind
                        + " "
                        + position
                        + ": they are counted from 0 to "
                        + (parts.size() - 1)
                        + "."));
  }
}
