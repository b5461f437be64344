package org.quboid.catalog;

/** How to reach the values of a measure in the store. Measures may share one. */
public record ValueMapping(String name, Link link, NumberForm form, Coverage coverage) {}
