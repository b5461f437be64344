package org.quboid.catalog;

/** One link that was proved to lead to the same members of a level as the links below it do. */
public record Shortcut(Denormalization pattern, LevelMapping level, Link link) {}
