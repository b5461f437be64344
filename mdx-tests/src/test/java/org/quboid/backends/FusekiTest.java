package org.quboid.backends;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.DriverManager;
import java.util.ArrayList;
import java.util.List;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.query.ARQ;
import org.apache.jena.riot.Lang;
import org.apache.jena.riot.RDFParser;
import org.apache.jena.sparql.core.DatasetGraph;
import org.apache.jena.sparql.core.Var;
import org.apache.jena.sparql.engine.binding.Binding;
import org.junit.jupiter.api.Test;
import org.olap4j.OlapConnection;
import org.quboid.algebra.QueryContext;
import org.quboid.config.CatalogSettings;
import org.quboid.cube.Progress;
import org.quboid.cube.QuboidException;
import org.quboid.store.Store;
import org.quboid.store.Stores;
import org.quboid.store.syntax.Select;
import org.quboid.testing.Cubes;
import org.quboid.testing.Tally;

class FusekiTest extends RealEndpointFaults {
  private DatasetGraph data;

  @Override
  Hosted host(Path file) throws IOException {
    data = Rdf.read(file);
    return HostedFuseki.serve(data);
  }

  @Test
  void longListsAreAskedInParts() throws Exception {
    checkLongLists();
  }

  @Test
  void aChangeShowsInTheNextAnswer() throws Exception {
    String url = serve(Tally.values("1"));
    try (var connection =
        DriverManager.getConnection("jdbc:quboid:Source=" + url + ";Cache=false")) {
      var statement = connection.unwrap(OlapConnection.class).createStatement();
      String mdx = "SELECT [Measures].[v Sum] ON 0 FROM [C]";
      assertThat(statement.executeOlapQuery(mdx).getCell(0).getDoubleValue()).isEqualTo(1);
      data.executeWrite(
          () -> {
            data.deleteAny(
                Node.ANY, Node.ANY, NodeFactory.createURI("http://example.org/v"), Node.ANY);
            RDFParser.fromString(Cubes.PREFIXES + ":o0 :v 5 .", Lang.TURTLE).parse(data);
          });
      assertThat(statement.executeOlapQuery(mdx).getCell(0).getDoubleValue()).isEqualTo(5);
    }
  }

  /** It has sent its status and thousands of rows by then. */
  @Test
  void aTimeOutInTheMiddleOfAReplyIsAnError() throws Exception {
    Store store = Stores.open(CatalogSettings.of(List.of(serve(Tally.values("1")))), Progress.NONE);
    data.getContext().set(ARQ.queryTimeout, "500");
    List<Binding> rows = new ArrayList<>();
    assertThatThrownBy(
            () ->
                store.select(
                    Select.of(endless(), Var.alloc("s0")), QueryContext.unlimited(), rows::add))
        .hasFieldOrPropertyWithValue("kind", QuboidException.Kind.STORE);
    assertThat(rows).isEmpty();
  }
}
