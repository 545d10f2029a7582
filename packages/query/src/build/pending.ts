// What applications hold in place of a node.
import { refuse } from "../errors.js";
import { input, inputAt, known, shape } from "../graph/create.js";
import { checkHeight, type Node } from "../graph/node.js";

const nodes = /* @__PURE__ */ new WeakMap<object, Node>();

function refuseUse(): never {
  refuse(
    "This value is pending: it is not known until the query has run. Pass it to read, get, map, eq or the like, or use it after await query(…).",
  );
}

const isPlain = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" &&
  value !== null &&
  // Not `=== Object.prototype`, which differs between realms.
  !Object.getPrototypeOf(Object.getPrototypeOf(value) ?? Object.prototype);

export const isComposite = (value: unknown): value is object =>
  Array.isArray(value) || isPlain(value);

/** A pending value, even for a node that is known. */
export function toPending<Result>(node: Node): Result {
  const traps = { [Symbol.toPrimitive]: refuseUse, [Symbol.iterator]: refuseUse };
  const pending = Object.create({ ...traps, toJSON: refuseUse, toString: refuseUse });
  nodes.set(pending, node);
  const sample = node.op === "input" && inputAt(node, 0);
  if (node.op === "input" && isPlain(sample)) {
    // The objects of a JavaScript array can be destructured, as the rows of a list can.
    for (const key of Object.keys(sample)) {
      const get = () => toPending(input(node.args[0], node.source, [...node.path, key]));
      Object.defineProperty(pending, key, { get, enumerable: true });
    }
  }
  return pending;
}

/** A row as its callback built it: objects and arrays with pending values in them. */
export function toRow<Result>(node: Node): Result {
  if (node.op === "known") return node.value as Result;
  if (node.op !== "shape") return toPending(node);
  return assembleShape(node.args.map(toRow), node.keys) as Result;
}

export const assembleShape = (values: unknown[], keys?: readonly (string | number)[]) =>
  keys ? Object.fromEntries(keys.map((key, i) => [key, values[i]])) : values;

function holdsPending(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  checkHeight(depth);
  if (value instanceof Promise) refuse("A query cannot hold a promise, or use an async callback.");
  if (!isComposite(value)) return nodes.has(value);
  const parts = Array.isArray(value) ? value : Object.values(value);
  return parts.some((part) => holdsPending(part, depth + 1));
}

export function toNode(value: unknown, depth = 0): Node {
  const node = nodes.get(value as object);
  if (node) return node;
  if (!holdsPending(value, depth)) return known(value);
  const isArray = Array.isArray(value);
  const parts = isArray ? Array.from(value) : Object.values(value as object);
  return shape(
    parts.map((part) => toNode(part, depth + 1)),
    isArray ? undefined : Object.keys(value as object),
  );
}
