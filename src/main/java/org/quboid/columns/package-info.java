/** Snapshots: RDF and its cubes as Parquet, and subcubes as SQL over them. */
@NullMarked
package org.quboid.columns;

import org.jspecify.annotations.NullMarked;
