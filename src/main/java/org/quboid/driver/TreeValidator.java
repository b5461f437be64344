package org.quboid.driver;

import org.jspecify.annotations.Nullable;
import org.olap4j.OlapConnection;
import org.olap4j.OlapException;
import org.olap4j.mdx.ParseRegion;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.parser.MdxParseException;
import org.olap4j.mdx.parser.MdxParser;
import org.olap4j.mdx.parser.MdxParserFactory;
import org.olap4j.mdx.parser.MdxValidator;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.driver.jdbc.SqlState;
import org.quboid.driver.metadata.CatalogView;
import org.quboid.driver.metadata.CubeView;
import org.quboid.driver.metadata.Edition;
import org.quboid.driver.metadata.TypedTrees;
import org.quboid.driver.tree.Regions;
import org.quboid.driver.tree.SelectText;
import org.quboid.driver.tree.TreeParser;

/** Checks a tree against a connection's catalog, and returns a new one with types. */
final class TreeValidator implements MdxValidator {
  private final ConnectionObject connection;

  /** Gives parsers, and validators for the connection that made it. */
  record Factory(ConnectionObject connection) implements MdxParserFactory {
    @Override
    public MdxParser createMdxParser(OlapConnection wrapper) {
      return new TreeParser();
    }

    @Override
    public MdxValidator createMdxValidator(OlapConnection wrapper) {
      return new TreeValidator(connection);
    }
  }

  private TreeValidator(ConnectionObject connection) {
    this.connection = connection;
  }

  @Override
  public SelectNode validateSelect(@Nullable SelectNode select) throws OlapException {
    if (select == null) {
      throw SqlState.INVALID.error("The query is null.");
    }
    return connection.look((catalog, edition) -> validate(select, catalog, edition));
  }

  /** The text is checked, since that is what would run. */
  private static SelectNode validate(SelectNode select, CatalogView catalog, Edition edition) {
    String mdx = SelectText.of(select);
    Regions regions;
    try {
      regions = new Regions(select, new TreeParser().parseSelect(mdx));
    } catch (MdxParseException refusal) {
      throw refusal.getCause() instanceof QuboidException known
          ? known
          : QuboidException.unsupported(String.valueOf(refusal.getMessage()));
    }
    try {
      CubeView cube = catalog.schema().view(edition, catalog.mdx(edition).prepare(mdx).cube());
      return TypedTrees.of(mdx, cube, regions::at);
    } catch (QuboidException failure) {
      ParseRegion region = failure.place().map(regions::at).orElse(null);
      throw region == null
          ? failure
          : new QuboidException(
              failure.kind(),
              failure.reason(),
              Place.inQuery(region.getStartLine(), region.getStartColumn()),
              failure.getCause());
    }
  }
}
