package org.quboid.algebra;

import java.util.List;
import java.util.Map;
import org.quboid.cube.Level;
import org.quboid.cube.Measure;
import org.quboid.cube.Member;

/**
 * One answer to a {@link Listing}.
 *
 * @param iri empty for a blank node
 * @param members for each level, those on all its paths, whether they pass the filter or not
 * @param values what each measure is in a cell of this observation alone, unless that is empty
 */
public record Observation(
    String iri, Map<Level, List<Member>> members, Map<Measure, Number> values) {}
