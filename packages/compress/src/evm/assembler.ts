import { EthinError } from "@ethin/primitives/Errors";
import { type EvmVersion, findOpcode } from "./opcodes.js";

export type { EvmVersion };

/**
 * Text holds instructions, separated by white space:
 *
 * - `ADD`, `DUP2`: an opcode.
 * - `32`, `0xff`: the shortest push of that number. A `number` or `bigint` does the same.
 * - `loop:` marks a jump destination, and `@loop` pushes its position. `@loop+4` adds to it.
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
export class AssemblyError extends EthinError {
  override name = "AssemblyError";
  declare readonly token: string;

  constructor(token: string, reason: string) {
    super(`Cannot assemble "${token}": ${reason}.`);
    this.token = token;
  }
}

/** A label is a position in the code, known only once every reference before it has its size. */
interface Label {
  position: number;
  defined: boolean;
}

/** Finished bytes, a label's definition, or a reference to a label. */
type Part = number[] | Uint8Array | { readonly label: Label; readonly offset?: number };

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
 *
 * @param source - The instructions, as text or as nested lists of text.
 * @param options - The fork that the code must run on.
 * @returns The bytecode.
 * @throws `AssemblyError` for an unknown instruction or label, or one that the fork lacks.
 */
export function assemble(
  source: Assembly,
  { evmVersion = "cancun" }: AssembleOptions = {},
): Uint8Array {
  const labels = new Map<string, Label>();
  let bytes: number[] = [];
  const parts: Part[] = [bytes];
  const addPart = (part: Part) => {
    bytes = [];
    parts.push(part, bytes);
  };

  const push = (value: bigint | number, into: number[]): number[] => {
    const digits = Number(value) !== 0 || evmVersion === "paris" ? value.toString(16) : "";
    if (!/^[\da-f]{0,64}$/.test(digits)) throw new AssemblyError(`${value}`, "it is not a word");
    into.push(0x5f + Math.ceil(digits.length / 2));
    for (let end = 2 - (digits.length % 2); end <= digits.length; end += 2) {
      into.push(Number.parseInt(digits.substring(end - 2, end), 16));
    }
    return into;
  };

  const addToken = (token: string): unknown => {
    if (token === "PUSH0") return push(0, bytes);
    const opcode = findOpcode(token, evmVersion);
    if (opcode !== undefined) return bytes.push(opcode);
    if (/^(\d+|0x[\da-f]+)$/i.test(token)) return push(BigInt(token), bytes);

    const [, defined, name = defined, offset = 0] = /^(?:(\w+):|@(\w+)(\+\d+)?)$/.exec(token) ?? [];
    if (!name) throw new AssemblyError(token, `it is not an instruction of ${evmVersion}`);
    const label = labels.get(name) ?? { position: 0, defined: false };
    labels.set(name, label);
    if (!defined) return addPart({ label, offset: Number(offset) });
    if (label.defined) throw new AssemblyError(token, "the label is defined twice");
    label.defined = true;
    return addPart({ label });
  };

  const add = (item: Assembly): void => {
    if (Array.isArray(item)) item.forEach(add);
    else if (ArrayBuffer.isView(item)) addPart(item);
    else if (typeof item === "number" || typeof item === "bigint") push(item, bytes);
    else if (item !== false && item !== undefined) {
      for (const token of `${item}`.match(/\/\/.*|\S+/g) ?? [])
        if (!token.startsWith("//")) addToken(token);
    }
  };
  add(source);
  for (const [name, { defined }] of labels) {
    if (!defined) throw new AssemblyError(`@${name}`, "there is no such label");
  }

  // A reference grows as its label moves on. Labels only ever move on, so this settles.
  for (;;) {
    let size = 0;
    let settled = true;
    const resolve = (label: Label, offset?: number): number[] => {
      if (offset !== undefined) return push(label.position + offset, []);
      settled &&= label.position === size;
      label.position = size;
      return [0x5b];
    };
    const chunks = parts.map((part) => {
      const chunk = "label" in part ? resolve(part.label, part.offset) : part;
      size += chunk.length;
      return chunk;
    });
    if (!settled) continue;
    const code = new Uint8Array(size);
    let at = 0;
    for (const chunk of chunks) {
      code.set(chunk, at);
      at += chunk.length;
    }
    return code;
  }
}
