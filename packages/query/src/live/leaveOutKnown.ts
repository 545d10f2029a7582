// The routine that replaces the chunks which the client has with their numbers. chunks.ts has the format.
import type { Assembly } from "@ethin/compress/assembler";
import { Frame, SETTINGS_SIZE } from "@ethin/engine";
import type { Builder } from "../core/Builder.js";
import { BASE, OUT } from "../evm/format.js";
import { copy } from "../evm/memory.js";
import { increment, load, store } from "../evm/runtime.js";
import { OFFSET_SIZE } from "../operations/given.js";
import { BOUNDARY, DIGEST_SIZE, IS_KNOWN, MAX_CHUNK, MIN_CHUNK } from "./chunks.js";

const COUNT_AT = SETTINGS_SIZE + OFFSET_SIZE;

/** More than the routine takes for a byte, and for the rest of the program. */
const GAS_PER_BYTE = 30;
const BASE_GAS = 20_000;

const inEachByte = (byte: number) => ((2n ** 256n - 1n) / 255n) * BigInt(byte);

const knownCount = (): Assembly => [COUNT_AT, "CALLDATALOAD 240 SHR"];

const digestAt = (position: Assembly): Assembly => [
  [position, DIGEST_SIZE, "MUL", COUNT_AT + 2, "ADD CALLDATALOAD", 256 - 8 * DIGEST_SIZE, "SHR"],
];

/** → the end of the chunk that starts at `start`. It tests 32 places at a time. */
function findEnd(start: number, builder: Builder): Assembly {
  const limit = builder.allocate();
  // at → at boundaries, which has the top bit of each byte at which a chunk may end
  const boundaries = [
    ["DUP1 MLOAD DUP2 1 ADD MLOAD XOR DUP2 3 ADD MLOAD XOR", inEachByte(BOUNDARY), "XOR"],
    [inEachByte(0x7f), "DUP1 DUP1 SWAP3 AND ADD OR NOT"],
  ];
  const [next, found] = [builder.label(), builder.label()];
  return [
    [
      load(start),
      MAX_CHUNK,
      "ADD",
      load(OUT),
      Frame.min(),
      store(limit),
      load(start),
      MIN_CHUNK - 32,
      "ADD",
    ],
    [
      `${next}: 32 ADD`,
      boundaries,
      "DUP1 ISZERO DUP3",
      load(limit),
      `GT AND ISZERO @${found} JUMPI`,
    ],
    [`POP @${next} JUMP ${found}: 0`], //                  at boundaries bits
    // A binary search for the highest bit, which is that of the first boundary.
    [7, 6, 5, 4, 3].map((n) => ["DUP2 DUP2", 2 ** n, "ADD SHR 0 LT", n, "SHL OR"]),
    ["3 SHR 31 SUB SWAP1 POP ADD", load(limit), Frame.min()],
  ];
}

export function leaveOutKnown(builder: Builder): Assembly {
  const word = () => builder.allocate();
  const [start, size, to, digest, low, high] = [word(), word(), word(), word(), word(), word()];
  const middle = [load(low), load(high), "ADD 1 SHR"];
  const halve = builder.branch(
    [load(digest), digestAt(middle), "LT"],
    () => [middle, "1 ADD", store(low)],
    () => [middle, store(high)],
  );
  const advance = (by: Assembly) => [by, load(to), "ADD", store(to)];
  const putCode = (code: Assembly) => [code, "240 SHL", load(to), "MSTORE", advance(2)];
  const nextChunk = [
    [findEnd(start, builder), load(start), "SWAP1 SUB", store(size)],
    [load(size), load(start), "KECCAK256", 256 - 8 * DIGEST_SIZE, "SHR", store(digest)],
    [0, store(low), 1, knownCount(), "SUB", store(high)],
    builder.repeat([load(high), load(low), "LT"], halve),
    builder.branch(
      [digestAt(load(low)), load(digest), "EQ"],
      () => putCode([load(low), IS_KNOWN, "ADD"]),
      () => [putCode(load(size)), load(size), load(to), load(start), copy(), advance(load(size))],
    ),
    [load(size), load(start), "ADD", store(start)],
  ];
  const whole = [load(BASE), load(OUT), "SUB"];
  const shortened = [load(OUT), load(to), "SUB"];
  const end = builder.label();
  // The shortened records are written after the whole ones, and then take their place.
  const shorten = () => [
    [load(BASE), store(start), load(OUT), store(to)],
    builder.repeat([load(OUT), load(start), "LT"], nextChunk),
    [whole, load(BASE), "KECCAK256", load(to), "MSTORE", advance(32)],
    builder.branch([whole, shortened, "LT"], () => [
      [shortened, "DUP1", load(BASE), load(OUT), copy(), load(BASE), "ADD", store(OUT)],
      `1 @${end} JUMP`,
    ]),
  ];
  const canPay = [load(OUT), GAS_PER_BYTE, "MUL", BASE_GAS, "ADD GAS GT"];
  builder.overhang++;
  return [
    builder.branch([canPay, knownCount(), "MUL"], shorten),
    [`0 ${end}:`, load(OUT), "MSTORE8", increment(OUT), "JUMP"],
  ];
}
