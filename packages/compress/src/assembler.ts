import { type EvmVersion, findOpcode } from "./evm/opcodes.js";

export type { EvmVersion };

/**
 * Text holds instructions, separated by white space:
 *
 * - `ADD`, `DUP2`: an opcode.
 * - `32`, `0xff`: the shortest push of that number. A `number` or `bigint` does the same.
 * - `loop:` marks a jump destination, and `@loop` pushes its position.
 *
 * Bytes are copied as they are. Lists nest, and `false` and `undefined` give nothing.
 */
export type Assembly =
  string | number | bigint | Uint8Array | false | undefined | readonly Assembly[];

/** Options of {@link assemble}. */
export interface AssembleOptions {
  /** By default `cancun`. Under `paris`, zero is pushed without PUSH0. */
  readonly evmVersion?: EvmVersion | undefined;
}

/** Assembly holds an unknown instruction, a number that is not a word, or a bad label. */
export class AssemblyError extends Error {
  override name = "AssemblyError";
  declare readonly token: string;

  constructor(token: string, reason: string) {
    super(`Cannot assemble "${token}": ${reason}.`);
    this.token = token;
  }
}

/** Finished bytes, or a label or a reference to one. */
type Part = ArrayLike<number> | { readonly token: string };

/**
 * Turns assembly into bytecode. Text may hold `//` comments, but comments between the items of a
 * list are better: a minifier drops those.
 *
 * @example
 * ```ts
 * import { assemble } from "ethin/compress/assembler";
 *
 * const echo = assemble([
 *   "CALLDATASIZE @reply JUMPI STOP",
 *   "reply: CALLDATASIZE", //   size
 *   "DUP1 0 0 CALLDATACOPY", // size
 *   "0 RETURN",
 * ]);
 * ```
 */
export function assemble(
  source: Assembly,
  { evmVersion = "cancun" }: AssembleOptions = {},
): Uint8Array {
  const parts: Part[] = [];
  const labels = new Map<string, number>();

  const push = (value: bigint | number): number[] => {
    const bytes: number[] = [];
    for (let rest = BigInt(value); rest > 0; rest >>= 8n) bytes.unshift(Number(rest & 255n));
    if (bytes.length > 32) throw new AssemblyError(`${value}`, "it does not fit 32 bytes");
    if (bytes.length === 0 && evmVersion === "paris") bytes.push(0);
    return [0x5f + bytes.length, ...bytes];
  };

  const read = (token: string): Part => {
    if (/^(\d+|0x[\da-f]+)$/i.test(token)) return push(BigInt(token));
    if (token === "PUSH0") return push(0);
    if (token.endsWith(":")) {
      const reference = `@${token.slice(0, -1)}`;
      if (labels.has(reference)) throw new AssemblyError(token, "the label is defined twice");
      labels.set(reference, 0);
      return { token };
    }
    if (token.startsWith("@")) return { token };
    const opcode = findOpcode(token, evmVersion);
    if (opcode === undefined) throw new AssemblyError(token, `not an instruction of ${evmVersion}`);
    return [opcode];
  };

  const add = (item: Assembly): void => {
    if (Array.isArray(item)) item.forEach(add);
    else if (ArrayBuffer.isView(item)) parts.push(item);
    else if (item !== false && item !== undefined) {
      const tokens = `${item}`.replace(/\/\/.*/g, "").match(/\S+/g);
      for (const token of tokens ?? []) parts.push(read(token));
    }
  };
  add(source);

  // A reference grows as its label moves on. Labels only ever move on, so this settles.
  for (;;) {
    let size = 0;
    let settled = true;
    const resolve = (token: string): number[] => {
      if (token.startsWith("@")) {
        const position = labels.get(token);
        if (position === undefined) throw new AssemblyError(token, "there is no such label");
        return push(position);
      }
      const reference = `@${token.slice(0, -1)}`;
      settled &&= labels.get(reference) === size;
      labels.set(reference, size);
      return [0x5b];
    };
    const placed = parts.map((part) => {
      const bytes = "token" in part ? resolve(part.token) : part;
      size += bytes.length;
      return [bytes, size - bytes.length] as const;
    });
    if (!settled) continue;
    const code = new Uint8Array(size);
    for (const [bytes, position] of placed) code.set(bytes, position);
    return code;
  }
}
