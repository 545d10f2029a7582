import { describeValue, EthinError } from "@ethin/primitives/Errors";
import type { EvmVersion } from "../evm/assembler.js";
import { DEFAULT_MIN_SIZE } from "./read.js";

/** An option has a value that it cannot take. */
export class CompressOptionError extends EthinError {
  override name = "CompressOptionError";
  declare readonly option: string;

  constructor(option: string, value: unknown, expected: string) {
    super(`Expected ${option} to be ${expected}, got ${describeValue(value)}.`);
    this.option = option;
  }
}

/** The options that every way of compressing a call takes. */
export interface BaseOptions {
  /** The oldest fork that the injected code must run on. By default `cancun`. */
  readonly evmVersion?: EvmVersion | undefined;
  /** Calls with fewer bytes of calldata are left alone. By default 1,150. */
  readonly minSize?: number | undefined;
  /**
   * Also compress calls that have a `from`. Pass true only if the contracts do not ask whether their
   * sender has code. By default false.
   */
  readonly allowFrom?: boolean | undefined;
}

/** One of `choices`, of which the first is the default. */
export function choose<const Choice>(
  option: string,
  value: unknown,
  choices: readonly Choice[],
): Choice {
  const choice = (value ?? choices[0]) as Choice;
  if (choices.includes(choice)) return choice;
  throw new CompressOptionError(option, value, `one of ${choices.join(", ")}`);
}

export function readBaseOptions(options: BaseOptions) {
  const { minSize = DEFAULT_MIN_SIZE } = options;
  if (typeof minSize !== "number" || !(minSize >= 0)) {
    throw new CompressOptionError("minSize", minSize, "0 or more bytes");
  }
  return {
    minSize,
    evmVersion: choose("evmVersion", options.evmVersion, ["cancun", "shanghai", "paris"]),
    allowFrom: choose("allowFrom", options.allowFrom, [false, true]),
  };
}
