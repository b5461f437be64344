package org.quboid.mdx.sets;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;
import org.quboid.cube.QuboidException;

/** Every combination of the tuples of some sets that exists. The last of them runs fastest. */
public record Product(List<TupleSet> parts) implements TupleSet {
  public static TupleSet of(List<TupleSet> sets) {
    if (sets.stream().anyMatch(set -> set.hierarchies().isEmpty())) {
      return TupleSet.empty();
    }
    List<TupleSet> factors = new ArrayList<>();
    sets.forEach(set -> factors.addAll(set instanceof Product ? set.parts() : List.of(set)));
    Product product = new Product(factors);
    Tuples.requireDistinct(product.hierarchies());
    return product;
  }

  @Override
  public List<Hierarchy> hierarchies() {
    return parts.stream().flatMap(factor -> factor.hierarchies().stream()).toList();
  }

  /** Whether it has two hierarchies of a dimension, so that not every combination exists. */
  public boolean isEntangled() {
    return Overlap.isEntangled(hierarchies());
  }

  @Override
  public double bound() {
    return parts.stream().mapToDouble(TupleSet::bound).reduce(1, (left, right) -> left * right);
  }

  @Override
  public long count() {
    if (isEntangled()) {
      return tuples().size();
    }
    try {
      return parts.stream().mapToLong(TupleSet::count).reduce(1, Math::multiplyExact);
    } catch (ArithmeticException overflow) {
      throw QuboidException.unsupported("The crossjoin has too many tuples to count them.");
    }
  }

  @Override
  public TupleSet page(long start, long most) {
    if (isEntangled()) {
      return TupleSet.super.page(start, most);
    }
    int size = Tuples.checkedSize((double) Math.min(most, Math.max(0, count() - start)));
    return TupleSet.of(List.copyOf(from(start, size)));
  }

  @Override
  public List<List<Member>> tuples() {
    if (isEntangled()) {
      return Join.of(parts);
    }
    double size =
        parts.stream().mapToDouble(TupleSet::count).reduce(1, (left, right) -> left * right);
    return from(0, Tuples.checkedSize(size));
  }

  private List<List<Member>> from(long start, int size) {
    List<List<List<Member>>> factors = parts.stream().map(TupleSet::tuples).toList();
    long whole = factors.stream().mapToLong(List::size).reduce(1, (left, right) -> left * right);
    return new AbstractList<>() {
      @Override
      public List<Member> get(int index) {
        long rest = start + Objects.checkIndex(index, size);
        long stride = whole;
        List<Member> tuple = new ArrayList<>();
        for (List<List<Member>> factor : factors) {
          stride /= factor.size();
          tuple.addAll(factor.get((int) (rest / stride)));
          rest %= stride;
        }
        return List.copyOf(tuple);
      }

      @Override
      public int size() {
        return size;
      }
    };
  }
}
