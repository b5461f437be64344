package org.quboid.denormalize;

import static org.quboid.denormalize.Addition.OBJECT;
import static org.quboid.denormalize.Addition.SUBJECT;

import java.util.List;
import java.util.Optional;
import org.apache.jena.graph.Node;
import org.apache.jena.graph.NodeFactory;
import org.apache.jena.graph.Triple;
import org.apache.jena.irix.IRIException;
import org.apache.jena.irix.IRIx;
import org.apache.jena.sparql.algebra.Algebra;
import org.apache.jena.sparql.core.Quad;
import org.apache.jena.sparql.graph.NodeTransformLib;
import org.apache.jena.sparql.modify.request.QuadAcc;
import org.apache.jena.sparql.modify.request.QuadDataAcc;
import org.apache.jena.sparql.modify.request.UpdateDataInsert;
import org.apache.jena.sparql.modify.request.UpdateDeleteWhere;
import org.apache.jena.sparql.modify.request.UpdateModify;
import org.apache.jena.sparql.syntax.Element;
import org.apache.jena.update.UpdateRequest;
import org.quboid.cube.QuboidException;
import org.quboid.store.syntax.Clause;

/** Writes an extension as a SPARQL update. A second run of it brings the pattern up to date. */
final class UpdateWriter {
  private final Node graph;

  UpdateWriter(Optional<String> graph) {
    this.graph = graph.map(UpdateWriter::named).orElse(Quad.defaultGraphNodeGenerated);
  }

  private static Node named(String iri) {
    try {
      if (IRIx.create(iri).isReference()) {
        return NodeFactory.createURI(iri);
      }
    } catch (IRIException failure) {
      throw QuboidException.invalid("The graph's name is no IRI: " + failure.getMessage());
    }
    throw QuboidException.invalid("The graph's name " + iri + " is no absolute IRI.");
  }

  String write(Extension extension) {
    UpdateRequest request = new UpdateRequest();
    for (Addition addition : extension.additions()) {
      Quad added = new Quad(graph, Triple.create(SUBJECT, addition.property(), OBJECT));
      request.add(new UpdateDeleteWhere(new QuadAcc(List.of(added))));
      UpdateModify insert = new UpdateModify();
      insert.setHasInsertClause(true);
      insert.getInsertAcc().addQuad(added);
      insert.setElement(withoutBlanks(Clause.group(addition.pattern())));
      request.add(insert);
    }
    request.add(
        new UpdateDataInsert(
            new QuadDataAcc(
                extension.ontology().stream().map(triple -> new Quad(graph, triple)).toList())));
    return request.toString();
  }

  private static Element withoutBlanks(Element pattern) {
    NodeTransformLib.transform(
        node -> {
          if (node.isBlank()) {
            throw QuboidException.unsupported(
                "A data set, a level or a listed member is a blank node, which SPARQL cannot name. Give it an IRI, or write the pattern into a file.");
          }
          return node;
        },
        Algebra.compile(pattern));
    return pattern;
  }
}
