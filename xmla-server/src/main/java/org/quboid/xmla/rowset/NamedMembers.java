package org.quboid.xmla.rowset;

import java.sql.SQLException;
import java.util.EnumSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.olap4j.mdx.IdentifierNode;
import org.olap4j.mdx.IdentifierSegment;
import org.olap4j.metadata.Cube;
import org.olap4j.metadata.Member;
import org.olap4j.metadata.Member.TreeOp;

/** Applies the restrictions MEMBER_UNIQUE_NAME and TREE_OP. */
final class NamedMembers {
  private NamedMembers() {}

  /** Returns each member once. A name that leads nowhere is no error: it may be a query's own. */
  static List<InCube<Member>> find(Scope scope) throws SQLException {
    Set<TreeOp> operations = operations(scope.restrictions().mask("TREE_OP", 0));
    List<List<IdentifierSegment>> names =
        scope.restrictions().values("MEMBER_UNIQUE_NAME").stream()
            .map(NamedMembers::parse)
            .filter(name -> !name.isEmpty())
            .toList();
    return Scope.parts(scope.cubes(), cube -> find(cube, names, operations));
  }

  private static List<Member> find(
      Cube cube, List<List<IdentifierSegment>> names, Set<TreeOp> operations) throws SQLException {
    Set<Member> found = new LinkedHashSet<>();
    for (List<IdentifierSegment> name : names) {
      found.addAll(cube.lookupMembers(operations, name));
    }
    return List.copyOf(found);
  }

  private static Set<TreeOp> operations(int mask) {
    Set<TreeOp> operations = EnumSet.allOf(TreeOp.class);
    operations.removeIf(operation -> (operation.xmlaOrdinal() & mask) == 0);
    return mask == 0 ? EnumSet.of(TreeOp.SELF) : operations;
  }

  private static List<IdentifierSegment> parse(String name) {
    try {
      return IdentifierNode.parseIdentifier(name.strip()).getSegmentList();
    } catch (IllegalArgumentException | IndexOutOfBoundsException malformed) {
      return List.of();
    }
  }
}
