// Tells whether two queries that were built apart are the same, without compiling either.
import type { Layout } from "@ethin/abi/Layout";
import { fromBytes } from "@ethin/primitives/Hex";
import { isComposite, toNode } from "../build/pending.js";
import { checkHeight, is, type Node } from "../core/node.js";
import { INDEX } from "../loops/loop.js";
import { TABLE } from "../loops/table.js";
import { INPUT, isKnown } from "../operations/given.js";

const identities = /* @__PURE__ */ new WeakMap<object, number>();
const symbols = /* @__PURE__ */ new Map<symbol, number>();
let identityCount = 0;

/** A name for what equals only itself. */
function identityOf(value: object | symbol): string {
  const known = (typeof value === "symbol" ? symbols : identities) as Map<unknown, number>;
  if (!known.has(value)) known.set(value, identityCount++);
  return `@${known.get(value)}`;
}

/** A layout without its codec, whose functions follow from the rest. */
const describe = (layout: Layout | undefined): unknown =>
  layout && [layout.type, layout.keys, describe(layout.element), layout.members?.map(describe)];

/** A node's data, without what each build makes anew although it follows from the graph. */
function meaningOf(node: Node): unknown {
  // An index differs from the others by its place in the key.
  if (node.op === INDEX) return undefined;
  // The rows may have other fields, such as callbacks, that are new at each render.
  if (is(node, INPUT)) return node.data.values;
  if (is(node, TABLE)) return [node.data.size, node.data.width];
  // An operation that states its identity says there all that counts of its closure.
  if (typeof node.data === "function" && node.op.identity) {
    return node.op.identity(node).filter((part) => !node.args.includes(part as Node));
  }
  return node.data;
}

/** A key has a line for each node and for each distinct object. A line names others by number. */
class KeyWriter {
  readonly lines: string[] = [];
  readonly #names = new Map<object, string>();
  readonly #namesByLine = new Map<string, string>();

  nameOf(value: unknown, depth = 0): string {
    switch (typeof value) {
      case "string":
        return JSON.stringify(value);
      case "bigint":
        return `${value}n`;
      case "function":
      case "symbol":
        return identityOf(value);
      case "object":
        if (value === null) return "null";
        return this.#once(value, () => this.#nameObject(value, depth));
      default:
        return Object.is(value, -0) ? "-0" : String(value);
    }
  }

  #once(value: object, write: () => string): string {
    const name = this.#names.get(value) ?? write();
    this.#names.set(value, name);
    return name;
  }

  #addLine(line: string): string {
    return `#${this.lines.push(line)}`;
  }

  /** Equal objects get one name, so that the key does not tell which of them are shared. */
  #nameContent(line: string): string {
    const name = this.#namesByLine.get(line) ?? this.#addLine(line);
    this.#namesByLine.set(line, name);
    return name;
  }

  #nameObject(value: object, depth: number): string {
    checkHeight(depth);
    const nameOf = (part: unknown) => this.nameOf(part, depth + 1);
    if (Array.isArray(value)) return this.#nameContent(`[${Array.from(value, nameOf)}]`);
    if (isComposite(value)) {
      const fields = Reflect.ownKeys(value).map(
        (key) => `${nameOf(key)}:${nameOf(Reflect.get(value, key))}`,
      );
      return this.#nameContent(`{${fields}}`);
    }
    const node = toNode(value);
    if (!isKnown(node) || node.data !== value) return this.#nameNode(node);
    const content = contentOf(value);
    if (content === undefined) return identityOf(value);
    return this.#nameContent(`${identityOf(Object.getPrototypeOf(value))}(${nameOf(content)})`);
  }

  /** Nodes that look alike keep their own names: they may be the indexes of two loops. */
  #nameNode(node: Node): string {
    return this.#once(node, () => {
      const args = node.args.map((arg) => this.#nameNode(arg));
      const parts = [describe(node.layout), meaningOf(node)].map((part) => this.nameOf(part));
      return this.#addLine(`${identityOf(node.op)}<${parts}>(${args})`);
    });
  }
}

/** Nothing for an instance of any other class, which may have private fields. */
function contentOf(value: object): unknown {
  if (value instanceof Uint8Array) return fromBytes(value);
  if (value instanceof Date) return value.getTime();
  return value instanceof Map || value instanceof Set ? [...value] : undefined;
}

/**
 * Gives a text that is the same for queries that are built the same way, and differs for any two
 * whose values can differ. It holds only within one process, so do not store it.
 *
 * @example
 * ```ts
 * import { map, nativeBalance, queryKey } from "ethin/query";
 *
 * const holders = ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"];
 * const balances = () => map(holders, nativeBalance);
 * queryKey(balances()) === queryKey(balances()); // true
 * ```
 * @param value Anything that `query` takes. Plain objects, arrays, bytes, dates, maps and sets count
 * by their content. A function or any other object equals only itself.
 * @returns The key, for a cache or a `Map`.
 * @throws `InvalidQueryError` when the value holds a promise or a cycle.
 */
export function queryKey(value: unknown): string {
  const writer = new KeyWriter();
  const name = writer.nameOf(value);
  return [...writer.lines, name].join("\n");
}
