import { type ErrorClass, reporting } from "../errors/fault.js";
import type { ParameterLike } from "../types/model.js";
import { compileList } from "./codec/compile.js";
import type { TupleCoder } from "./codec/containers.js";
import { memoize } from "./memo.js";
import { toParameters } from "./parameterText.js";
import { copyList, isSameList } from "./snapshot.js";

type List = readonly ParameterLike[];

/** Longer lists are remembered only while they live. */
const SHORT = 32;

const isFlat = (entry: ParameterLike) =>
  typeof entry === "string" || (typeof entry?.type === "string" && !entry.components);

const compile = (list: List) => compileList(toParameters(list));
const compileJson = /* @__PURE__ */ memoize((json) => compile(JSON.parse(json)));
const compiled = /* @__PURE__ */ new WeakMap<List, { list: List; coder: TupleCoder }>();

/** The coder of a caller's list of parameters. A fault in the list is reported as `As`. */
export function listCoder(list: List, As: ErrorClass): TupleCoder {
  // Short lists are mostly written in the call itself, so the array is new every time.
  if (Array.isArray(list) && list.length <= SHORT && list.every(isFlat)) {
    return reporting(As, () => compileJson(JSON.stringify(list)));
  }
  const known = compiled.get(list);
  // Lists are often built up with `push`, so the same array may have changed.
  if (known && isSameList(list, known.list)) return known.coder;
  const coder = reporting(As, () => compile(list));
  compiled.set(list, { list: copyList(list) as List, coder });
  return coder;
}
