import { toMdx } from "../pivot/mdx.js";
import { firstPivot } from "../pivot/start.js";

/** Writes a name as CQL takes it. */
export function cqlName(name) {
  const keyword = /^(prefix|query|rollup|drilldown|slice|dice|project|measures|not|and|or|in|all)$/i;
  return /^[A-Za-z_]\w*$/.test(name) && !keyword.test(name) ? name : `[${name.replaceAll("]", "]]")}]`;
}

/** Asks what the first pivot shows. */
export function example(language, cube) {
  const pivot = { ...firstPivot(cube), totals: false };
  if (language === "mdx") {
    return toMdx(cube, pivot);
  }
  const levels = [...pivot.rows, ...pivot.columns].map((field) => cube.level(field.level));
  const steps = cube.dimensions.map((dimension) => {
    const level = levels.find((one) => one.hierarchy.dimension === dimension);
    return level
      ? ["ROLLUP", `${cqlName(dimension.name)}, ${cqlName(level.name)}`]
      : ["SLICE", cqlName(dimension.name)];
  });
  return steps
    .map(
      ([operation, rest], index) =>
        `$C${index + 1} := ${operation}(${index === 0 ? cqlName(cube.name) : `$C${index}`}, ${rest});`,
    )
    .join("\n");
}
