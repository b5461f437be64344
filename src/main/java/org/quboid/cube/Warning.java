package org.quboid.cube;

/**
 * Something odd in the data or the query, and what was done about it.
 *
 * @param code a stable name for the kind of oddity, such as {@code outsiders}
 */
public record Warning(String code, String message) {}
