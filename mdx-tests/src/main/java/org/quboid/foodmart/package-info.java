/** The FoodMart data as QB4OLAP. */
@NullMarked
package org.quboid.foodmart;

import org.jspecify.annotations.NullMarked;
