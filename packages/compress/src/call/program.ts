import { type Assembly, assemble, type EvmVersion } from "../evm/assembler.js";
import type { Call } from "./read.js";

/** What an algorithm makes of calldata: code that rebuilds it in memory, and the code's input. */
export interface Decoder {
  /** Runs over zeroed memory, and may leave anything on the stack. */
  readonly body: Assembly;
  /** Data that the body reads from the end of the code, through {@link appendixAt}. */
  readonly appendix?: Uint8Array;
  /** The new calldata, as hex. */
  readonly input: string;
  /** Where the rebuilt calldata starts in memory. */
  readonly start: number;
}

/** Pushes the position in the code of a byte of the appendix. */
export const appendixAt = (offset: number) => `@stop+${offset + 2}`;

/** How the rebuilt calldata reaches the target. `none` hands it back instead. */
export type Forward = "call" | "staticcall" | "delegatecall" | "none";

/** The name that eth-compress gives to {@link Forward}. */
export type ForwardMode = Forward;

/** Where the program is injected. */
export interface Placement {
  readonly address: string;
  /** Pushes zero in the request's own frame, and something else in any call back into the address. */
  readonly reentered: Assembly;
}

export interface ProgramOptions {
  readonly evmVersion: EvmVersion;
  readonly forward: Forward;
  readonly revert?: boolean | undefined;
}

/** An address that no chain uses, far from every precompile. It ends in "ethin" in ASCII. */
export const SPARE: Placement = {
  address: "0xdec0de000000000000000000000000657468696e",
  reentered: "CALLER ORIGIN XOR",
};

/** The whole injected program: a guard against callbacks, the decoder, and the forwarding. */
export function buildProgram(
  call: Call,
  { body, appendix, start }: Decoder,
  { reentered }: Placement,
  { evmVersion, forward, revert }: ProgramOptions,
): Uint8Array {
  // Calldata often holds the target's address. A call ignores the twelve bytes before it.
  const mention = call.data.indexOf(call.to.slice(2), 26);
  const target = mention % 2 ? call.to : [start + mention / 2 - 13, "MLOAD"];
  return assemble(
    [
      [reentered, "@stop JUMPI"],
      body,
      // An inner call that runs out of gas leaves only 1/64 of the gas in each frame above it. So if
      // a quarter is left, no call within 18 frames ran out.
      "GAS 2 SHR", //                                      quarter
      ["0 0", call.data.length / 2 - 1, start, forward === "call" && "CALLVALUE"],
      [target, "GAS", forward.toUpperCase()], //           quarter ok
      // With less, the answer is in doubt. Reading memory at 2^40 ends the call as out of gas, which
      // nobody can take for the target's revert.
      "SWAP1 GAS LT 40 SHL MLOAD POP", //                  ok
      "RETURNDATASIZE 0 0 RETURNDATACOPY",
      "RETURNDATASIZE 0", //                               ok size 0
      revert ? "REVERT" : "DUP3 @succeeded JUMPI REVERT succeeded: RETURN",
      "stop:", // A callback meets an account that does nothing, like one without code.
      !!appendix?.length && ["STOP", appendix],
    ],
    { evmVersion },
  );
}

/** The program of `forward: "none"`. It calls nothing, so it needs no guard. */
export function buildEcho(
  call: Call,
  { body, appendix, start }: Decoder,
  { evmVersion, revert }: ProgramOptions,
): Uint8Array {
  const output = [call.data.length / 2 - 1, start, revert ? "REVERT" : "RETURN"];
  return assemble([body, output, !!appendix?.length && ["stop: STOP", appendix]], { evmVersion });
}
