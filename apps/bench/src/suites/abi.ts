import { ok } from "node:assert";
import * as Hex from "ethin/Hex";
import { bulkRows } from "../abi/bulk.js";
import { checksummedRows, lowerCaseRows, rows } from "../abi/rows.js";
import { race } from "../measure.js";
import { printTable } from "../report.js";

/** A result as nested lists of text, since ethers gives tuples as arrays and integers as bigints. */
function flatten(value: unknown): unknown {
  if (value instanceof Uint8Array) return Hex.fromBytes(value);
  return typeof value === "object" ? Object.values(value as object).map(flatten) : String(value);
}

const answer = (value: unknown) => JSON.stringify(flatten(value));

type Run = (call: number) => unknown;

const lowerHex = (text: string) => text.replace(/0x\w+/g, (hex) => hex.toLowerCase());

/** Checks that the contenders agree, then times them. */
function measure<Name extends string>(contenders: Record<Name, Run>): Record<Name, number> {
  for (let call = 0; call < 3; call++) {
    const answers = Object.entries<Run>(contenders).map(([name, run]) => ({
      name,
      text: answer(run(call)),
    }));
    const expected = answers[0]?.text ?? "";
    for (const { name, text } of answers) {
      // Bytes have no letter case.
      ok(
        text === (name === "bytes" ? lowerHex(expected) : expected),
        `${name} gives another answer.`,
      );
    }
  }
  return race(contenders, { rounds: 41, roundMs: 10 });
}

console.log(`
Method. Every contender takes hex strings and gives what the peers give: hex strings, with decoded
addresses checksummed. For ethin that is Hex.fromBytes(encodeParams(…)), or a decode straight from
hex and then Hex.fromBytes or Address.toChecksummed on every byte value, in new objects. Peers use
items prepared in advance. Inputs cycle through 40,000 addresses, more than any peer's cache holds.
The last column is ethin with bytes in and out.`);

const results = rows.map(({ task, contenders }) => {
  const { ethin, viem, ox, ethers, bytes } = measure(contenders);
  const speedUp = Math.min(viem, ox, ethers) / ethin;
  return { task, ethin, viem, ox, ethers, "× fastest peer": speedUp, "ethin, bytes": bytes };
});
printTable("ABI: µs a call, hex in and out", results);
const product = results.reduce((total, row) => total * row["× fastest peer"], 1);
console.log(`\nGeometric mean: ${(product ** (1 / results.length)).toFixed(2)}× the fastest peer.`);

printTable(
  "ABI: µs a call, with checksummed addresses in the input",
  checksummedRows.map(({ task, contenders }) => {
    const { ethin, viem } = measure({ ethin: contenders.ethin, viem: contenders.viem });
    return { task, ethin, viem, "× viem": viem / ethin };
  }),
);

printTable(
  "ABI: µs a call, with addresses left in lower case, which only ox offers",
  lowerCaseRows.map(({ task, contenders }) => {
    const { ethin, ox } = measure({ ethin: contenders.ethin, ox: contenders.ox });
    return { task, ethin, ox, "× ox": ox / ethin };
  }),
);

printTable(
  "WebAssembly: ms for 10,000 inputs",
  bulkRows.map(({ task, contenders }) => {
    const { wasm, noble } = measure(contenders);
    return {
      task,
      "Abi/Wasm": wasm / 1000,
      "@noble/hashes": noble / 1000,
      "× noble": noble / wasm,
    };
  }),
);
