package org.quboid.driver.metadata;

import java.util.AbstractList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.olap4j.metadata.MetadataElement;
import org.olap4j.metadata.NamedList;

/**
 * Read-only lists that make each element when it is asked for, so that a long one costs nothing.
 */
public final class Views {
  private Views() {}

  public static <T> List<T> indexed(int size, IntFunction<? extends T> element) {
    return named(size, element, Object::toString);
  }

  public static <S, T> NamedList<T> named(
      List<S> source, Function<S, ? extends T> view, Function<T, String> name) {
    return named(source.size(), index -> view.apply(source.get(index)), name);
  }

  public static <T> NamedList<T> named(
      int size, IntFunction<? extends T> element, Function<T, String> name) {
    return new ViewList<>(size, element, name);
  }

  public static <S, T extends MetadataElement> NamedList<T> of(
      List<S> source, Function<S, ? extends T> view) {
    return named(source, view, MetadataElement::getName);
  }

  private static final class ViewList<T> extends AbstractList<T>
      implements NamedList<T>, RandomAccess {
    private final int size;
    private final IntFunction<? extends T> element;
    private final Function<T, String> name;

    ViewList(int size, IntFunction<? extends T> element, Function<T, String> name) {
      this.size = size;
      this.element = element;
      this.name = name;
    }

    @Override
    public T get(int index) {
      return element.apply(Objects.checkIndex(index, size));
    }

    @Override
    public @Nullable T get(String wanted) {
      int index = indexOfName(wanted);
      return index < 0 ? null : get(index);
    }

    /** Also takes a unique name, since hierarchies of two dimensions may have the same name. */
    @Override
    public int indexOfName(String wanted) {
      for (int index = 0; index < size; index++) {
        T candidate = get(index);
        if (name.apply(candidate).equals(wanted)
            || (candidate instanceof MetadataElement named
                && named.getUniqueName().equals(wanted))) {
          return index;
        }
      }
      return -1;
    }

    @Override
    public Map<String, T> asMap() {
      Map<String, T> byName = new LinkedHashMap<>();
      forEach(item -> byName.putIfAbsent(name.apply(item), item));
      return Collections.unmodifiableMap(byName);
    }

    @Override
    public int size() {
      return size;
    }

    @Override
    @SuppressWarnings("unchecked") // NamedList promises to pass only its own elements.
    public String getName(Object item) {
      return name.apply((T) item);
    }
  }
}
