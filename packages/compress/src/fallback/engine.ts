import type { EvmVersion } from "../evm/assembler.js";
import { type CompressionFailure, readFailure } from "./failure.js";

/** Sends an `eth_call`. It resolves with the result, or throws the node's error. */
export type SendCall<Result = unknown> = (params: readonly unknown[]) => Promise<Result>;

/** What is believed of a node. */
export interface Abilities {
  readonly evmVersion: EvmVersion;
  /** Whether a call without `from` comes from the zero address. */
  readonly callsFromZero: boolean;
}

/** The compressed params of one call, or nothing to send it as it is. */
export type Rewrite = (abilities: Abilities) => readonly unknown[] | undefined;

export type Engine = <Result>(
  params: readonly unknown[],
  rewrite: Rewrite,
  send: SendCall<Result>,
) => Promise<Result>;

/**
 * After compression failed, this many calls go uncompressed before we try again. The failure may
 * have come from one backend of several.
 */
const PAUSE = 1000;

/** After this many unexplained failures in a row, we assume that the node lacks support. */
const PATIENCE = 3;

/**
 * Runs calls on one node, and remembers what it cannot do. A compressed call is trusted only when
 * it returns data, because a node that ignored the override would return none. In every other case
 * the plain call is sent, so what is remembered never changes an answer.
 */
export function createEngine(evmVersion: EvmVersion): Engine {
  let callsFromZero = true;
  let paused = 0;
  let unexplained = 0;

  async function run<Result>(
    params: readonly unknown[],
    rewrite: Rewrite,
    send: SendCall<Result>,
    isSecondTry?: boolean,
  ): Promise<Result> {
    const abilities = { evmVersion, callsFromZero };
    // Calls that are in flight together may fail for one cause, and count once.
    const strikes = unexplained + 1;
    const compressed = paused > 0 ? undefined : rewrite(abilities);
    if (!compressed) {
      paused = Math.max(0, paused - 1);
      return send(params);
    }

    let failure: CompressionFailure;
    try {
      const result = await send(compressed);
      if (typeof result === "string" && result.length > 2) {
        unexplained = 0;
        return result;
      }
      // Besu answers with null at a block that it lacks.
      failure = result === null ? "check-block" : "empty";
    } catch (error) {
      failure = readFailure(error);
      if (failure === "beyond-help") throw error;
      // Avoiding new opcodes costs only a few bytes, so after one failure we avoid them for every
      // block.
      if (failure === "missing-opcode" && abilities.evmVersion !== "paris") {
        evmVersion = "paris";
        return run(params, rewrite, send);
      }
    }

    const isUnexplained = failure === "experiment";
    /** Called when the plain call ran, and did not end as the compressed one did. */
    const learn = () => {
      if (failure === "sender") callsFromZero = false;
      if (isUnexplained) unexplained = strikes;
      const lacksOverrides = isUnexplained
        ? strikes >= PATIENCE
        : failure === "empty" || failure === "reroute" || (failure === "params" && isSecondTry);
      if (lacksOverrides) paused = PAUSE;
    };
    let result: Result;
    try {
      result = await send(params);
    } catch (error) {
      if (!isUnexplained && readFailure(error) === "accept") learn();
      throw error;
    }
    // The node has the block by now, so a second refusal is about the overrides.
    if (failure === "params" && !isSecondTry) return run(params, rewrite, send, true);
    if (result !== null && (failure !== "empty" || result !== "0x")) learn();
    return result;
  }
  return run;
}
