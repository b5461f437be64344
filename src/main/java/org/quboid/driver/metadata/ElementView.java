package org.quboid.driver.metadata;

import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.MetadataElement;
import org.quboid.cube.Member;
import org.quboid.cube.Named;

/**
 * A part of a cube, with captions in the connection's language. Views of one part are equal.
 *
 * @param <T> the part's class in the model
 */
public abstract class ElementView<T extends Named> implements MetadataElement {
  private final T model;

  ElementView(T model) {
    this.model = model;
  }

  public abstract CubeView cube();

  final T model() {
    return model;
  }

  public final Session session() {
    return cube().getSchema().getCatalog().getDatabase().session();
  }

  final Locale locale() {
    return session().locale();
  }

  /** Goes by names, which outlast a refresh and each run's own calculated members. */
  private List<Object> identity() {
    return List.of(
        cube().getSchema().getCatalog().shared(), cube().getName(), getClass(), getUniqueName());
  }

  @Override
  public final String getName() {
    return model.name();
  }

  @Override
  public String getUniqueName() {
    return model.uniqueName();
  }

  @Override
  public final String getCaption() {
    return model.caption(locale());
  }

  @Override
  public String getDescription() {
    return model.description(locale());
  }

  @Override
  public boolean isVisible() {
    return !(model instanceof Member member) || member.isVisible();
  }

  @Override
  public final boolean equals(@Nullable Object other) {
    return other instanceof ElementView<?> view && identity().equals(view.identity());
  }

  @Override
  public final int hashCode() {
    return identity().hashCode();
  }

  @Override
  public final String toString() {
    return getUniqueName();
  }
}
