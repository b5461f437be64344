/**
 * The olap4j driver. The public types of this package are Quboid's Java API; its subpackages, and
 * all other packages, may change in any release.
 */
@NullMarked
package org.quboid.driver;

import org.jspecify.annotations.NullMarked;
