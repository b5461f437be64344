package org.quboid.driver.tree;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.olap4j.mdx.ParseRegion;
import org.olap4j.mdx.ParseTreeNode;
import org.olap4j.mdx.SelectNode;
import org.olap4j.mdx.parser.MdxParseException;
import org.olap4j.mdx.parser.MdxParser;
import org.quboid.cube.Place;
import org.quboid.cube.QuboidException;
import org.quboid.mdx.syntax.Drafts;

/** Parses Quboid's MDX into olap4j's tree. It looks up no name, and any thread may use it. */
public final class TreeParser implements MdxParser {
  private final ParseTrees trees = new ParseTrees(ParseTrees::point);

  @Override
  public SelectNode parseSelect(@Nullable String mdx) {
    return parse(
        mdx,
        text -> {
          Drafts.Draft draft = Drafts.select(text);
          return trees.select(draft.select(), draft.axisNumbers()::get);
        });
  }

  @Override
  public ParseTreeNode parseExpression(@Nullable String mdx) {
    return parse(mdx, text -> trees.expression(Drafts.expression(text)));
  }

  private static <T> T parse(@Nullable String mdx, Function<String, T> parser) {
    if (mdx == null) {
      throw new IllegalArgumentException("The text is null.");
    }
    try {
      return parser.apply(mdx);
    } catch (QuboidException failure) {
      MdxParseException refusal =
          new MdxParseException(
              ParseTrees.point(failure.place().orElse(Place.inQuery(1, 1))), failure.getMessage());
      refusal.initCause(failure);
      throw refusal;
    } catch (StackOverflowError overflow) {
      throw new MdxParseException(new ParseRegion(1, 1), "The text is nested too deeply.");
    }
  }
}
