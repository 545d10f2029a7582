import type { EvmVersion } from "../assembler.js";
import { classify, type Failure } from "./failure.js";

/** Sends an `eth_call`. It resolves with the result, or throws the node's error. */
export type Send<Result = unknown> = (params: readonly unknown[]) => Promise<Result>;

/** What is believed of a node. */
interface Abilities {
  readonly evmVersion: EvmVersion;
  /** Whether a call without `from` comes from the zero address. */
  readonly callsFromZero: boolean;
}

/** The compressed params of one call, or nothing to send it as it is. */
export type Rewrite = (abilities: Abilities) => readonly unknown[] | undefined;

export type Engine = <Result>(
  params: readonly unknown[],
  rewrite: Rewrite,
  send: Send<Result>,
) => Promise<Result>;

/** Calls sent plainly before a node gets another try: it may be one backend of several. */
const PAUSE = 1000;

/** Unexplained failures in a row that count as a lack of support. */
const PATIENCE = 3;

/**
 * Runs calls on one node, and remembers what it cannot do. A compressed call is believed only when
 * it returns data, which an address without the injected code cannot. In any other case the node
 * gets the last word through the plain call, so no answer depends on what is remembered.
 */
export function createEngine(evmVersion: EvmVersion): Engine {
  let callsFromZero = true;
  let paused = 0;
  let unexplained = 0;

  const run: Engine = async (params, rewrite, send) => {
    const abilities = { evmVersion, callsFromZero };
    // Calls that are in flight together may fail for one cause, and count once.
    const strikes = unexplained + 1;
    const compressed = paused > 0 ? undefined : rewrite(abilities);
    if (!compressed) {
      paused = Math.max(0, paused - 1);
      return send(params);
    }

    let failure: Failure | "empty" = "empty";
    try {
      const result = await send(compressed);
      if (typeof result === "string" && result.length > 2) {
        unexplained = 0;
        return result;
      }
    } catch (error) {
      failure = classify(error);
      if (failure === "transport") throw error;
      // The oldest opcodes cost a few bytes, so one old block may decide for all.
      if (failure === "opcode" && abilities.evmVersion !== "paris") {
        evmVersion = "paris";
        return run(params, rewrite, send);
      }
    }

    /** Called when the plain call ran, and did not end as the compressed one did. */
    const learn = () => {
      if (failure === "sender") callsFromZero = false;
      if (failure === "unknown") unexplained = strikes;
      if (
        failure === "empty" ||
        failure === "overrides" ||
        (failure === "unknown" && strikes >= PATIENCE)
      ) {
        paused = PAUSE;
      }
    };
    try {
      const result = await send(params);
      if (failure !== "empty" || result !== "0x") learn();
      return result;
    } catch (error) {
      if (failure !== "unknown" && classify(error) === "execution") learn();
      throw error;
    }
  };
  return run;
}
