// The gas rule: when a call inside a program has given the answer that it gives alone.
//
// Each call gets an allowance. A contract can catch its own lack of gas, so a call that used over a
// third of its allowance is in doubt, whether it failed or not. evm/gas.ts is the rule in assembly.

import { INPUT_MARK, SETTINGS, type Setting, toDigits } from "./format.js";
import type { PageTerms } from "./PreparedRead.js";

/** A call is believed if its allowance was this many times the gas that it used. */
export const MARGIN = 3;

/** No call gets less, so a contract that wants up to 3 million gas left answers the same anywhere. */
const LEAST_ALLOWANCE = 3_200_000;

/** Under a low gas cap, the least allowance is an eighth of it. */
const MIN_SHIFT = 3;

/** A view that fails within this has not been near any allowance. */
const CHEAP_FAILURE = 100_000;

/** A setting holds no more. */
const MAX_SETTING = 2 ** 32 - 1;

/** A shift that leaves nothing. */
const NONE = 256;

export interface GasOptions {
  /** A revert hands back the gas of its writes, so a failure that starved can look cheap. */
  readonly mayWrite?: boolean | undefined;
  /** For calls that were in doubt: a trial would leave the heavy ones in doubt again. */
  readonly skipsTrials?: boolean | undefined;
}

/** The start of a program's input, as hex digits. */
export function writeSettings(terms: PageTerms, options: GasOptions = {}): string {
  const { maxGasPerCall } = terms;
  const usual: Record<Setting, number> = {
    mark: INPUT_MARK,
    replySize: terms.reply,
    gasBudget: terms.gas,
    minAllowance: LEAST_ALLOWANCE,
    minShift: MIN_SHIFT,
    spareShift: 1,
    ampleShift: 2,
    trialShift: options.skipsTrials ? NONE : 2,
    maxGas: 0,
    cheapFailure: options.mayWrite ? 0 : CHEAP_FAILURE,
    doubtsFailures: Number(terms.doubtsFailures),
  };
  // With this allowance, a call that stays within the caller's limit is never in doubt.
  const minAllowance = MARGIN * maxGasPerCall + 10_000;
  const limited = minAllowance < MAX_SETTING && {
    minAllowance,
    minShift: 1,
    spareShift: NONE,
    ampleShift: NONE,
    trialShift: NONE,
    maxGas: maxGasPerCall,
  };
  const settings = { ...usual, ...limited };
  return SETTINGS.map((name) =>
    toDigits(Math.floor(Math.min(settings[name], MAX_SETTING)), 4),
  ).join("");
}

/** The gas that a page can spend on calls. It stops while the next could still get its allowance. */
export function usableGas(startGas: number, { gas, maxGasPerCall }: PageTerms): number {
  const kept =
    maxGasPerCall < Infinity
      ? Math.min(MARGIN * maxGasPerCall, startGas / 2)
      : Math.min(LEAST_ALLOWANCE, startGas / 2 ** MIN_SHIFT);
  return Math.min(startGas - kept, gas);
}
