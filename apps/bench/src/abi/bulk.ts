import { seeded } from "@ethin/testkit/random";
import { keccak_256 } from "@noble/hashes/sha3.js";
import { checksumMany, init, keccak256Many } from "ethin/Abi/Wasm";
import * as Address from "ethin/Address";

await init();

const random = seeded("bulk");
const many = (size: () => number) => Array.from({ length: 10_000 }, () => random.bytes(size()));

function hashRow(task: string, inputs: readonly Uint8Array[]) {
  const noble = () => inputs.map((input) => keccak_256(input));
  return { task, contenders: { wasm: () => keccak256Many(inputs), noble } };
}

const addresses = many(() => 20).map(Address.from);

/** Each call handles 10,000 inputs. */
export const bulkRows = [
  hashRow(
    "hash 64 bytes",
    many(() => 64),
  ),
  hashRow(
    "hash 0 to 500 bytes",
    many(() => random.int(501)),
  ),
  {
    task: "checksum addresses",
    contenders: {
      wasm: () => checksumMany(addresses),
      noble: () => addresses.map(Address.toChecksummed),
    },
  },
];
