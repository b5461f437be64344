/** Results laid flat, and their forms for spreadsheets and programs. */
@NullMarked
package org.quboid.output;

import org.jspecify.annotations.NullMarked;
