package org.quboid.mdx;

import java.util.List;
import java.util.Locale;
import org.quboid.algebra.BackEnd;
import org.quboid.algebra.QueryContext;
import org.quboid.cube.Cube;
import org.quboid.cube.QuboidException;

/** Answers MDX statements. Any number of threads may ask at once. */
public final class Mdx {
  public Mdx(List<Cube> cubes, BackEnd backEnd, Locale locale) {}

  /** Returns the whole answer, or throws a {@link QuboidException}. */
  public MdxResult execute(String mdx, QueryContext context) {
    context.check();
    throw QuboidException.unsupported("MDX statements are not supported yet.");
  }

  /** Returns every signature of every function and operator. */
  public List<MdxFunction> functions() {
    return List.of();
  }
}
