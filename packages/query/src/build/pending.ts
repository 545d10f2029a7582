// What applications hold in place of a node.
import { describeValue } from "@ethin/primitives/Errors";
import { isPlain } from "@ethin/utils/internal/plain";
import { checkHeight, is, type Node } from "../core/node.js";
import { refuse } from "../errors.js";
import { INPUT, type Input, inputPart, isKnown, known } from "../operations/given.js";
import { assembleShape, SHAPE, shape } from "../operations/structure.js";

const nodes = /* @__PURE__ */ new WeakMap<object, Node>();

function refuseUse(): never {
  refuse(
    "This value is pending: it is not known until the query has run. Pass it to read, get, map, eq or the like, or use it after await query(…).",
  );
}

export const isComposite = (value: unknown): value is object =>
  Array.isArray(value) || isPlain(value);

const isRecord = (value: unknown): value is object =>
  Object(value) === value && !Array.isArray(value) && !ArrayBuffer.isView(value);

/** A pending value, even for a node that is known. */
export function toPending<Result>(node: Node): Result {
  const records = is(node, INPUT) ? node.data.values.filter(isRecord) : [];
  // Asking for a part of the value throws, where `undefined` would end up in the result. Other
  // keys stay harmless, because `await`, loggers and test tools probe for them.
  const isPart = (key: string | symbol) =>
    key === Symbol.toPrimitive ||
    /^(\d+|toJSON)$/.test(String(key)) ||
    node.layout?.keys?.includes(key as string) ||
    (key !== "constructor" && [[], ...records].some((whole) => key in whole));
  const pending = Object.create(
    new Proxy({}, { get: (base, key) => (isPart(key) ? refuseUse() : Reflect.get(base, key)) }),
  );
  nodes.set(pending, node);
  // The objects of a JavaScript array can be destructured, as the rows of a list can.
  for (const key of new Set(records.flatMap(Object.keys))) {
    const get = () => toPending(inputPart(node as Input, key));
    Object.defineProperty(pending, key, { get, enumerable: true });
  }
  return pending;
}

/** A row as its callback built it: objects and arrays with pending values in them. */
export function toRow<Result>(node: Node): Result {
  if (isKnown(node)) return node.data as Result;
  if (!is(node, SHAPE)) return toPending(node);
  return assembleShape(node.args.map(toRow), node.data) as Result;
}

let callbackDepth = 0;

/** Runs a callback with some nodes as its arguments. Callbacks in callbacks count towards a query's depth. */
export function callBack(callback: (...rows: never[]) => unknown, ...nodes: Node[]): unknown {
  if (typeof callback !== "function")
    refuse(`Expected a callback, got ${describeValue(callback)}.`);
  checkHeight(callbackDepth);
  callbackDepth++;
  try {
    return callback(...nodes.map(toRow<never>));
  } finally {
    callbackDepth--;
  }
}

function holdsPending(value: unknown, depth = 0): boolean {
  if (typeof value !== "object" || value === null) return false;
  checkHeight(depth);
  if (value instanceof Promise) refuse("A query cannot hold a promise, or use an async callback.");
  if (nodes.has(value) || ArrayBuffer.isView(value)) return nodes.has(value);
  const parts =
    value instanceof Map || value instanceof Set ? [...value.values()] : Object.values(value);
  if (isComposite(value)) return parts.some((part) => holdsPending(part, depth + 1));
  // Any other object is handed back as it is.
  if (parts.some((part) => nodes.has(part)))
    refuse("Only plain objects and arrays can hold pending values.");
  return false;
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
