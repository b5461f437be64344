/** The HTTP server. */
@NullMarked
package org.quboid.server;

import org.jspecify.annotations.NullMarked;
