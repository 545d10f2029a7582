import * as Hex from "@ethin/primitives/Hex";
import { cd } from "../algorithms/cd/index.js";
import { flz } from "../algorithms/flz/index.js";
import type { Input } from "../algorithms/input.js";
import { jit } from "../algorithms/jit/index.js";
import { lz } from "../algorithms/lz/index.js";
import { findMatches, type Matches } from "../algorithms/matches.js";
import { packed } from "../algorithms/packed/index.js";
import { buildEcho, buildProgram, type Decoder, type Placement } from "../call/program.js";
import type { Call } from "../call/read.js";
import type { Algorithm, Settings } from "./settings.js";

/** One algorithm's version of a call. */
export interface Candidate {
  readonly algorithm: Algorithm;
  readonly program: Uint8Array;
  readonly decoder: Decoder;
  /** Bytes of injected code and new calldata. */
  readonly size: number;
}

/** The algorithms that take any data. On a tie the first wins, so they are in order of gas. */
const GENERAL = ["jit", "lz", "flz", "cd"] as const;

/** From this size on, a multicall that `packed` shrinks fourfold is not tried on the others. */
const LARGE_MULTICALL = 32 * 1024;

/** Runs algorithms on one call, sharing the work that they have in common. */
export function createCompiler(call: Call, placement: Placement, settings: Settings) {
  let input: Input | undefined;
  return (algorithm: Algorithm): Candidate | undefined => {
    let decoder: Decoder | undefined;
    if (algorithm === "packed") decoder = packed(call.data);
    else {
      input ??= createInput(call, placement, settings);
      decoder = { jit, lz, flz, cd }[algorithm](input);
    }
    if (!decoder) return undefined;
    const program =
      settings.forward === "none"
        ? buildEcho(call, decoder, settings)
        : buildProgram(call, decoder, placement, settings);
    return { algorithm, program, decoder, size: program.length + decoder.input.length / 2 - 1 };
  };
}

function createInput(call: Call, { address }: Placement, settings: Settings): Input {
  const bytes = Hex.toBytes(call.data);
  const environment = new Map<bigint, string>();
  if (!settings.cleanEnv) {
    environment.set(BigInt(address), "ADDRESS");
    if (call.from) environment.set(BigInt(call.from), "CALLER");
    if (call.value) environment.set(call.value, "CALLVALUE");
  }
  let matches: Matches | undefined;
  const { evmVersion, optimize } = settings;
  return {
    bytes,
    evmVersion,
    optimize,
    environment,
    matches: () => (matches ??= findMatches(bytes)),
  };
}

/** Of the candidates that the settings ask for, the smallest. */
export function chooseCandidate(
  call: Call,
  placement: Placement,
  settings: Settings,
): Candidate | undefined {
  const compile = createCompiler(call, placement, settings);
  const { algorithm, optimize } = settings;
  if (algorithm !== "auto" && algorithm !== "packed") return compile(algorithm);
  if (algorithm === "auto" && optimize === "gas") return compile("jit");

  const size = call.data.length / 2 - 1;
  const multicall = compile("packed");
  const isClear = multicall && size >= LARGE_MULTICALL && multicall.size * 4 <= size;
  if (multicall && (algorithm === "packed" || isClear)) return multicall;
  const candidates = [...GENERAL.map(compile), multicall].flatMap((candidate) => candidate ?? []);
  return candidates.sort((a, b) => a.size - b.size)[0];
}
