package org.quboid.driver.metadata;

import java.util.List;
import java.util.function.Function;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.check.Report;
import org.quboid.config.Optimizer;
import org.quboid.cube.Cube;
import org.quboid.cube.Warning;
import org.quboid.engine.Provenance;

/**
 * A catalog that is ready for queries. Any number of connections may share it.
 *
 * @param warnings those of the sources; each cube has its own
 * @param release closes the sources
 */
public record LoadedCatalog(
    String name,
    List<Cube> cubes,
    Function<Optimizer, BackEnd> backEnds,
    List<Warning> warnings,
    Function<QueryContext, Report> check,
    Provenance provenance,
    Runnable release) {}
