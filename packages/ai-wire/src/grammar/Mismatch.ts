import type { Variant } from "../schema/variants.js";
import type { Literal } from "./parse.js";
import { excerpt, toJson } from "./text.js";

/** Why a value does not fit a schema. It is returned, because throwing for each branch is slow. */
export class Mismatch {
  constructor(
    readonly problem: string,
    readonly path: readonly (string | number)[] = [],
    /** Set if the tool's own schema could not notice the fault, so it must not be left to it. */
    readonly isFinal = false,
  ) {}

  under(key: string | number): Mismatch {
    return new Mismatch(this.problem, [key, ...this.path], this.isFinal);
  }
}

function describe(node: Literal): string {
  if (node.kind !== "scalar") return node.kind === "list" ? "a list" : "an object";
  return node.style === "quoted" ? toJson(excerpt(node.text)) : excerpt(node.text);
}

export function expectedOneOf(variants: readonly Variant[], found: Literal): Mismatch {
  const names = variants.flatMap(({ type, values }) => values?.map(toJson) ?? type);
  return new Mismatch(
    `expected ${[...new Set(names)].join(" or ") || "nothing"}, got ${describe(found)}`,
  );
}

export function explain({ path, problem }: Mismatch): string {
  return path.length > 0 ? `${excerpt(path.join("."), 200)}: ${problem}` : problem;
}
