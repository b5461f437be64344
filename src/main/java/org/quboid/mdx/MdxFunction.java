package org.quboid.mdx;

import java.util.List;
import org.olap4j.mdx.Syntax;

/**
 * One signature of a function or operator, as clients list it.
 *
 * @param parameterTypes such as {@code Set} or {@code [ASC | DESC]}; brackets mark what is optional
 * @param family such as {@code Sets} or {@code Navigation}
 */
public record MdxFunction(
    String name,
    Syntax syntax,
    List<String> parameterTypes,
    String returnType,
    String help,
    String family) {}
