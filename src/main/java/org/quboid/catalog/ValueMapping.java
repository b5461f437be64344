package org.quboid.catalog;

import java.util.List;
import java.util.function.UnaryOperator;

/** How to reach the values of a measure in the store. Measures may share one. */
public record ValueMapping(String name, Link link, NumberForm form, Coverage coverage)
    implements Amount {
  @Override
  public List<ValueMapping> operands() {
    return List.of(this);
  }

  @Override
  public boolean isExact() {
    return form.isExact();
  }

  @Override
  public Amount replacing(UnaryOperator<ValueMapping> change) {
    return change.apply(this);
  }

  static ValueMapping unproven(String name, Link link) {
    return new ValueMapping(name, link, NumberForm.MIXED, Coverage.UNPROVEN);
  }
}
