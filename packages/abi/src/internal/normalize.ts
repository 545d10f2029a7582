import { refuse } from "../errors/fault.js";
import type { ItemLike, Parameter } from "../types/model.js";
import type { Coder } from "./codec/Coder.js";
import { checkText, compileList } from "./codec/compile.js";
import type { TupleCoder } from "./codec/containers.js";
import { checkItem, compileItem, isNameless, typeOf } from "./item.js";
import { toParameters } from "./parameterText.js";

/** Takes each type from its coder, which has spelt out aliases such as `uint`. */
function spellOut(list: readonly Parameter[], container: Coder): Parameter[] {
  if (container.element) return spellOut(list, container.element);
  return list.map((parameter, i) => {
    const coder = (container as TupleCoder).members[i] as Coder;
    return parameter.type.startsWith("tuple")
      ? { ...parameter, components: spellOut(parameter.components ?? [], coder) }
      : { ...parameter, type: coder.type };
  });
}

/** Also moves tuples that are written in `type` to `components`. */
function normalizeList(list: readonly Parameter[] | undefined): Parameter[] {
  const parameters = toParameters(list ?? []);
  return spellOut(parameters, compileList(parameters));
}

/**
 * The items that `from` has made. Reading one again gives the same object, which keeps its cached
 * coder and selector.
 */
const normalized = /* @__PURE__ */ new WeakSet<ItemLike>();

/** Checks an item, and gives it in today's JSON format. */
export function normalize(item: ItemLike): ItemLike {
  if (normalized.has(item)) return item;
  checkItem(item);
  const type = typeOf(item);
  if (!/^(function|event|error)$/.test(type) && !isNameless(type)) refuse(type, "an item's type");
  checkText(item.stateMutability, "a mutability");
  const legacy = item.constant
    ? "view"
    : item.payable || type === "receive"
      ? "payable"
      : "nonpayable";
  const normal = {
    ...item,
    type,
    ...(type !== "fallback" && type !== "receive" && { inputs: normalizeList(item.inputs) }),
    ...(type === "function" && { outputs: normalizeList(item.outputs) }),
    ...(type !== "event" &&
      type !== "error" && { stateMutability: item.stateMutability ?? legacy }),
  };
  compileItem(normal);
  const indexed = normal.inputs?.filter((input) => input.indexed).length ?? 0;
  const limit = type !== "event" ? 0 : item.anonymous ? 4 : 3;
  if (indexed > limit) refuse(indexed, `at most ${limit} indexed parameters`);
  normalized.add(normal);
  return normal;
}
