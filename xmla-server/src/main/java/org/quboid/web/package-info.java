/** The web page, and the JSON API that it uses. */
@NullMarked
package org.quboid.web;

import org.jspecify.annotations.NullMarked;
