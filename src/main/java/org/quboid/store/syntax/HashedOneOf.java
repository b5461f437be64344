package org.quboid.store.syntax;

import java.util.Set;
import org.apache.jena.graph.Node;
import org.apache.jena.sparql.engine.binding.Binding;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprList;
import org.apache.jena.sparql.expr.NodeValue;
import org.apache.jena.sparql.function.FunctionEnv;

/**
 * IN for a list of resources. It is written as any IN, but Jena need not walk the list for each
 * row.
 */
final class HashedOneOf extends E_OneOf {
  private final Set<Node> resources;

  HashedOneOf(Expr tested, ExprList list, Set<Node> resources) {
    super(tested, list);
    this.resources = resources;
  }

  @Override
  public NodeValue evalSpecial(Binding row, FunctionEnv environment) {
    Node term = expr.isVariable() ? row.get(expr.asVar()) : null;
    return term == null
        ? super.evalSpecial(row, environment)
        : NodeValue.booleanReturn(resources.contains(term));
  }

  @Override
  public Expr copy(ExprList arguments) {
    return new HashedOneOf(arguments.get(0), arguments.tail(1), resources);
  }
}
