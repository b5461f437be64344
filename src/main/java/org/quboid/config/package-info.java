/** The YAML file and the connect string, as records. */
@NullMarked
package org.quboid.config;

import org.jspecify.annotations.NullMarked;
