/** Internal: what JDBC asks of any driver. Errors, closing, and a result set in memory. */
@NullMarked
package org.quboid.driver.jdbc;

import org.jspecify.annotations.NullMarked;
