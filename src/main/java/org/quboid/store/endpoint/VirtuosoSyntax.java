package org.quboid.store.endpoint;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.apache.jena.graph.Triple;
import org.apache.jena.query.Query;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.expr.E_OneOf;
import org.apache.jena.sparql.expr.Expr;
import org.apache.jena.sparql.expr.ExprVar;
import org.apache.jena.sparql.expr.aggregate.AggSample;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.sparql.syntax.ElementBind;
import org.apache.jena.sparql.syntax.ElementFilter;
import org.apache.jena.sparql.syntax.ElementGroup;
import org.apache.jena.sparql.syntax.ElementNamedGraph;
import org.apache.jena.sparql.syntax.ElementOptional;
import org.apache.jena.sparql.syntax.ElementPathBlock;
import org.apache.jena.sparql.syntax.ElementSubQuery;
import org.apache.jena.sparql.syntax.ElementUnion;
import org.apache.jena.sparql.syntax.PatternVars;
import org.quboid.store.syntax.Clause;
import org.quboid.store.syntax.Select;

/**
 * Writes a query in forms that Virtuoso 7.2 evaluates rightly. It answers the plain ones with wrong
 * rows and no error.
 */
final class VirtuosoSyntax {

  private final VirtuosoTests tests = new VirtuosoTests(this::group);
  private final Select select;
  private int strings;

  private VirtuosoSyntax(Select select) {
    this.select = select;
  }

  static Query of(Select select) {
    return new VirtuosoSyntax(select).rewrite(select.toQuery());
  }

  /**
   * Whether to hold it to the written order, which is often twice as fast as its own for a plain
   * join.
   */
  static boolean holdsOrder(Select select) {
    return select.ordered() && select.where().stream().allMatch(VirtuosoSyntax::isPlain);
  }

  private static boolean isPlain(Clause clause) {
    return clause instanceof Clause.Match
        || (clause instanceof Clause.Values values && values.variables().size() == 1)
        || (clause instanceof Clause.Filter filter && VirtuosoTests.isPlain(filter.test()));
  }

  /** It looks up each term of a list for each row. That only pays for the list that leads. */
  private Expr placed(Expr list) {
    boolean follows =
        holdsOrder(select)
            && list instanceof E_OneOf test
            && test.getRHS().getList().stream().allMatch(term -> term.getConstant().isIRI())
            && !(select.where().get(0) instanceof Clause.Values first
                && first.variables().containsAll(list.getVarsMentioned()));
    return follows ? VirtuosoTests.withListsHidden(list) : list;
  }

  /** Changes a query that nobody else has. */
  private Query rewrite(Query query) {
    ElementGroup where = where(query.getQueryPattern());
    // Over a subquery, GROUP BY (... AS ?key) fails with "Alias is defined twice".
    for (Var key : query.getGroupBy().getVars()) {
      Expr computed = query.getGroupBy().getExprs().remove(key);
      if (computed != null) {
        where.addElement(new ElementBind(key, tests.rewrite(computed)));
      }
    }
    query.setQueryPattern(where);
    return withRowsCopied(query);
  }

  /**
   * A GROUP BY that reads straight from a join skips rows. A subquery between them copies its
   * columns, which mends that.
   */
  private static Query withRowsCopied(Query query) {
    ElementGroup where = (ElementGroup) query.getQueryPattern();
    if (query.getGroupBy().isEmpty()
        || (where.size() == 1 && where.get(0) instanceof ElementSubQuery)) {
      return query;
    }
    Set<Var> used = new LinkedHashSet<>();
    query
        .getGroupBy()
        .forEachVarExpr(
            (key, computed) ->
                used.addAll(computed == null ? Set.of(key) : computed.getVarsMentioned()));
    query.getAggregators().stream()
        .map(aggregate -> aggregate.getAggregator().getExprList())
        .filter(Objects::nonNull)
        .forEach(operands -> used.addAll(operands.getVarsMentioned()));
    query.setQueryPattern(behindBarrier(where, used));
    return query;
  }

  /** A filter beside OPTIONAL can leak into it and unbind its variables, so it comes after. */
  private ElementGroup where(Element pattern) {
    VirtuosoLists lists = new VirtuosoLists(pattern);
    ElementGroup early = parts(pattern, lists);
    List<Element> filters =
        early.getElements().stream().filter(ElementFilter.class::isInstance).toList();
    boolean hasOptional = early.getElements().stream().anyMatch(ElementOptional.class::isInstance);
    List<Element> late = hasOptional ? filters : List.of();
    early.getElements().removeAll(late);
    lists.lists().forEach(test -> early.addElement(new ElementFilter(placed(test))));

    if (!hasOptional) {
      return early;
    }
    ElementGroup group = behindBarrier(early, new LinkedHashSet<>(PatternVars.vars(early)));
    for (Element filter : late) {
      group.addElement(new ElementFilter(VirtuosoTests.sealed(((ElementFilter) filter).getExpr())));
    }
    return group;
  }

  /** The limit keeps Virtuoso from merging the subquery with what follows it. */
  private static ElementGroup behindBarrier(ElementGroup pattern, Set<Var> kept) {
    Query barrier = Select.of(List.of(), List.copyOf(kept)).limitedTo(Integer.MAX_VALUE).toQuery();
    barrier.setQueryPattern(pattern);
    ElementGroup group = new ElementGroup();
    group.addElement(new ElementSubQuery(barrier));
    return group;
  }

  private ElementGroup group(Element pattern) {
    VirtuosoLists lists = new VirtuosoLists(pattern);
    ElementGroup group = parts(pattern, lists);
    lists.lists().forEach(test -> group.addElement(new ElementFilter(test)));

    return group;
  }

  private ElementGroup parts(Element pattern, VirtuosoLists lists) {
    ElementGroup group = new ElementGroup();
    for (Element part : ((ElementGroup) pattern).getElements()) {
      if (!lists.takes(part)) {
        group.addElement(part(part, lists));
      }
    }
    return group;
  }

  private Element part(Element part, VirtuosoLists lists) {
    if (part instanceof ElementPathBlock block) {
      ElementPathBlock triples = new ElementPathBlock();
      block.getPattern().forEach(triple -> triples.addTriple(triple(triple.asTriple(), lists)));
      return triples;
    }
    if (part instanceof ElementFilter filter) {
      return new ElementFilter(tests.filter(filter.getExpr()));
    }
    if (part instanceof ElementOptional optional) {
      return new ElementOptional(group(optional.getOptionalElement()));
    }
    if (part instanceof ElementNamedGraph graph) {
      return new ElementNamedGraph(graph.getGraphNameNode(), parts(graph.getElement(), lists));
    }
    if (part instanceof ElementUnion union) {
      ElementUnion branches = new ElementUnion();
      union.getElements().forEach(branch -> branches.addElement(group(branch)));
      return branches;
    }
    return part instanceof ElementSubQuery nested
        ? new ElementSubQuery(subquery(nested.getQuery()))
        : part;
  }

  /** A string in a pattern would match only one of its two spellings. */
  private Triple triple(Triple triple, VirtuosoLists lists) {
    if (!VirtuosoTests.isString(triple.getObject())) {
      return triple;
    }
    Var text = Columns.own("text" + strings++);
    lists.require(text, List.of(triple.getObject()));
    return Triple.create(triple.getSubject(), triple.getPredicate(), text);
  }

  /**
   * DISTINCT keeps repeats of rows that have a float or an unbound variable, and so counts them.
   */
  private Query subquery(Query plain) {
    Set<Var> resources = VirtuosoLists.resources(plain.getQueryPattern());
    List<Var> columns = plain.getProjectVars();
    if (!plain.isDistinct()
        || plain.hasAggregators()
        || columns.size() == 1
        || resources.containsAll(columns)) {
      return rewrite(copy(plain));
    }
    Query grouped = new Query();
    grouped.setQuerySelectType();
    grouped.setLimit(plain.getLimit());
    grouped.setQueryPattern(where(plain.getQueryPattern()));
    for (Var column : columns) {
      if (resources.contains(column)) {
        grouped.addResultVar(column);
        grouped.addGroupBy(column);
      } else {
        Expr term = new ExprVar(column);
        grouped.addResultVar(column, grouped.allocAggregate(new AggSample(term)));
        grouped.addGroupBy(VirtuosoTests.orNothing(term));
      }
    }
    return withRowsCopied(grouped);
  }

  /** A subquery inside EXISTS is shared with other queries. */
  private static Query copy(Query query) {
    Query copy = new Query();
    copy.setQuerySelectType();
    copy.setDistinct(query.isDistinct());
    copy.setLimit(query.getLimit());
    if (query.hasOrderBy()) {
      query.getOrderBy().forEach(copy::addOrderBy);
    }
    copy.setQueryPattern(query.getQueryPattern());
    copy.getProject().addAll(query.getProject());
    copy.getGroupBy().addAll(query.getGroupBy());
    copy.getAggregators().addAll(query.getAggregators());
    return copy;
  }
}
