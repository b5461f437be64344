package org.quboid.mdx.function;

import java.util.ArrayList;
import java.util.List;
import org.olap4j.mdx.Syntax;
import org.quboid.cube.Member;
import org.quboid.mdx.eval.Category;
import org.quboid.mdx.eval.Emptiness;
import org.quboid.mdx.sets.TupleSet;

/** Collects the definitions of related functions. */
final class Family {
  private final String family;
  private final List<Definition> definitions = new ArrayList<>();

  Family(String family) {
    this.family = family;
  }

  List<Definition> definitions() {
    return List.copyOf(definitions);
  }

  Draft function(String name, Parameter... parameters) {
    return form(name, Syntax.Function, parameters);
  }

  Draft property(String name, Parameter owner) {
    return form(name, Syntax.Property, owner);
  }

  Draft infix(String name, Parameter left, Parameter right) {
    return form(name, Syntax.Infix, left, right);
  }

  Draft form(String name, Syntax syntax, Parameter... parameters) {
    return new Draft(name, syntax, List.of(parameters));
  }

  /** A definition in the making. Giving it a body, by the type of its result, completes it. */
  final class Draft {
    private final String name;
    private final Syntax syntax;
    private final List<Parameter> parameters;
    private Definition.Shape shape;
    private boolean whole;
    private String help = "";
    private HierarchyRule hierarchyRule = HierarchyRule.FIRST;
    private Emptiness emptiness = Emptiness.UNKNOWN;

    private Draft(String name, Syntax syntax, List<Parameter> parameters) {
      this.name = name;
      this.syntax = syntax;
      this.parameters = parameters;
      this.shape = count -> parameters;
    }

    /** Has calls checked against a shape. The declared parameters then only serve to be shown. */
    Draft shape(Definition.Shape checked) {
      shape = checked;
      return this;
    }

    /** Says that it yields whole numbers, which do not take the format of a measure. */
    Draft whole() {
      whole = true;
      return this;
    }

    Draft help(String text) {
      help = text;
      return this;
    }

    Draft hierarchies(HierarchyRule rule) {
      hierarchyRule = rule;
      return this;
    }

    Draft emptyWith(Emptiness when) {
      emptiness = when;
      return this;
    }

    void set(Definition.Body<TupleSet> body) {
      yields(Category.SET, body);
    }

    void member(Definition.Body<Member> body) {
      yields(Category.MEMBER, body);
    }

    void number(Definition.Body<Number> body) {
      yields(Category.NUMBER, body);
    }

    void text(Definition.Body<String> body) {
      yields(Category.TEXT, body);
    }

    void logical(Definition.Body<Boolean> body) {
      yields(Category.LOGICAL, body);
    }

    void yields(Category result, Definition.Body<?> body) {
      definitions.add(
          new Definition(
              family,
              name,
              syntax,
              parameters,
              shape,
              result,
              whole,
              help,
              hierarchyRule,
              emptiness,
              body));
    }
  }
}
