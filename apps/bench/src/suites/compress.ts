import { createRequire } from "node:module";
import { startAnvil } from "@ethin/testkit/node";
import { readVectors, vectorsDirectory } from "@ethin/testkit/vectors";
import { type CompressOptions, compressCall, flzDecompress } from "ethin/compress";
import {
  balanceGrid,
  type Call,
  mixedWords,
  sentSize,
  sizeOf,
  sum,
  toRequest,
} from "../compress/calls.js";
import { decoderGas } from "../compress/gas.js";
import { race } from "../measure.js";
import { formatNumber, printTable } from "../report.js";

interface RealCall extends Call {
  /** The sizes that eth-compress 0.5.0 reaches. */
  readonly baseline: Readonly<Record<string, number>>;
}

const { LibZip } = createRequire(import.meta.url)("solady") as {
  LibZip: Record<"flzCompress" | "cdCompress", (data: string) => string>;
};

const BANDS = [
  ["1,150 to 2,999 B", 0, 3000],
  ["3,000 to 7,999 B", 3000, 8000],
  ["8,000 B and over", 8000, Number.POSITIVE_INFINITY],
] as const;

/** Gas is the mean over this many calls of a band, evenly spaced. */
const GAS_SAMPLE = 40;

const node = await startAnvil();

/** Mean milliseconds a call, over one pass. */
function timeEach<Result>(calls: readonly Call[], run: (call: Call) => Result): [Result[], number] {
  const start = performance.now();
  const results = calls.map((call) => run(call));
  return [results, (performance.now() - start) / calls.length];
}

async function measure(calls: readonly Call[], options: CompressOptions) {
  const step = Math.ceil(calls.length / GAS_SAMPLE);
  const gas: number[] = [];
  // This is also the warm-up.
  for (const call of calls.filter((_, i) => i % step === 0)) {
    const used = await decoderGas(node, call, options);
    if (used !== undefined) gas.push(used);
  }
  const [requests, ms] = timeEach(calls, (call) => compressCall(toRequest(call), options));
  const ratio = sum(calls.map(({ data }) => sizeOf(data))) / sum(requests.map(sentSize));
  return { ratio: ratio.toFixed(2), "decoder gas": sum(gas) / gas.length, ms };
}

async function realCalls(vectors: readonly RealCall[]): Promise<void> {
  const rows = [];
  for (const [band, from, to] of BANDS) {
    const calls = vectors.filter(({ data }) => sizeOf(data) >= from && sizeOf(data) < to);
    const original = sum(calls.map(({ data }) => sizeOf(data)));
    for (const algorithm of ["auto", "jit", "lz", "flz", "cd"] as const) {
      const peerSize = sum(calls.map(({ baseline }) => baseline[algorithm] ?? 0));
      const libZip =
        algorithm === "flz" || algorithm === "cd" ? LibZip[`${algorithm}Compress`] : undefined;
      rows.push({
        calldata: band,
        algorithm,
        "eth-compress ratio": peerSize ? (original / peerSize).toFixed(2) : "",
        ...(await measure(calls, { algorithm })),
        "LibZip ms": libZip ? formatNumber(timeEach(calls, ({ data }) => libZip(data))[1]) : "",
      });
    }
  }
  printTable("Real calls: original ÷ (injected code + new calldata); gas and time are means", rows);
}

async function multicalls(): Promise<void> {
  const rows = [];
  for (const [tokens, holders] of [
    [1, 1000],
    [1000, 1],
    [50, 20],
  ] as const) {
    const calls = [1, 2, 3].map((seed) => balanceGrid(tokens, holders, seed));
    for (const algorithm of ["packed", "jit", "lz", "flz", "cd"] as const) {
      rows.push({
        "tokens × holders": `${tokens} × ${holders}`,
        algorithm,
        ...(await measure(calls, { algorithm })),
      });
    }
  }
  printTable("aggregate3 of 1,000 balanceOf calls", rows);
}

function timeDefault(name: string, calls: readonly Call[]) {
  const pick = (i: number) => calls[i % calls.length] as Call;
  if (flzDecompress(LibZip.flzCompress(pick(0).data)) !== pick(0).data)
    throw new Error("LibZip differs.");
  const times = race(
    {
      ethin: (i) => compressCall(toRequest(pick(i))),
      flz: (i) => LibZip.flzCompress(pick(i).data),
      cd: (i) => LibZip.cdCompress(pick(i).data),
    },
    { rounds: 9 },
  );
  return {
    call: name,
    ethin: times.ethin / 1000,
    "LibZip flz": times.flz / 1000,
    "LibZip cd": times.cd / 1000,
  };
}

function scaling(): void {
  const rows = [64, 512, 4096].map((kibibytes) => {
    const call = mixedWords(kibibytes * 1024);
    const [, ms] = timeEach([call], (call) => compressCall(toRequest(call)));
    return { KiB: kibibytes, ms, "ms a KiB": ms / kibibytes };
  });
  printTable("Growth with size, default choice", rows);
}

try {
  const vectors = vectorsDirectory() ? readVectors<RealCall[]>("calldata.jsonl.gz") : undefined;
  if (vectors) await realCalls(vectors);
  else console.log("\nSet ETHIN_VECTORS to measure compression on real calls.");
  await multicalls();

  const near2k = vectors?.filter(({ data }) => Math.abs(sizeOf(data) - 2048) <= 256);
  printTable("Milliseconds to compress, default choice", [
    near2k ? timeDefault("real, 2 KB", near2k) : timeDefault("made up, 2 KB", [mixedWords(2048)]),
    timeDefault(
      "multicall, 1 × 1,000",
      [1, 2, 3].map((seed) => balanceGrid(1, 1000, seed)),
    ),
    timeDefault(
      "multicall, 50 × 20",
      [1, 2, 3].map((seed) => balanceGrid(50, 20, seed)),
    ),
  ]);
  scaling();
} finally {
  await node.stop();
}
