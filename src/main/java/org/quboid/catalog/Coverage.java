package org.quboid.catalog;

/**
 * What the profile proves about a link. Whatever is false here may still hold, unproven.
 *
 * @param complete everything that the link starts from reaches a target that passes
 * @param single nothing reaches two such targets, or one twice
 * @param clean every target passes, so that the test can be left out
 * @param exclusive only this cube's observations have the link
 */
public record Coverage(boolean complete, boolean single, boolean clean, boolean exclusive) {
  static final Coverage UNPROVEN = new Coverage(false, false, false, false);
}
