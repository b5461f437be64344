package org.quboid.mdx.sets;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.quboid.cube.Hierarchy;
import org.quboid.cube.Member;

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
  public List<List<Member>> tuples() {
    if (isEntangled()) {
      return Join.of(parts);
    }
    List<List<List<Member>>> factors = parts.stream().map(TupleSet::tuples).toList();
    int size =
        Tuples.checkedSize(
            factors.stream().mapToDouble(List::size).reduce(1, (left, right) -> left * right));
    return new AbstractList<>() {
      @Override
      public List<Member> get(int index) {
        int rest = Objects.checkIndex(index, size);
        int stride = size;
        List<Member> tuple = new ArrayList<>();
        for (List<List<Member>> factor : factors) {
          stride /= factor.size();
          tuple.addAll(factor.get(rest / stride));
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
