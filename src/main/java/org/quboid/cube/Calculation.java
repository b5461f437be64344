package org.quboid.cube;

/**
 * A calculated member or a named set that the configuration gives a cube. Its texts are MDX.
 *
 * @param owner the hierarchy or parent of a member, such as {@code [Measures]}; empty for a set
 * @param format a format string, or empty
 * @param place where the formula stands in the configuration
 */
public record Calculation(
    Identity identity,
    String owner,
    String formula,
    String format,
    int solveOrder,
    boolean visible,
    Place place) {}
