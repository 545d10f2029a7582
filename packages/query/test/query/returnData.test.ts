import { encodeParameters, from } from "@ethin/abi";
import { decodeOutput, readOutputOption } from "@ethin/call";
import { assemble } from "@ethin/compress/assembler";
import { map, orElse, query, range, read } from "@ethin/query";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES, useChain } from "@ethin/testkit/suite";
import { concat, numberToBytes, toHex } from "viem";
import { expect, it } from "vitest";
import { limited, plain, ROUTES } from "./support.js";

const word = (value) => numberToBytes(BigInt.asUintN(256, BigInt(value)), { size: 32 });

/** The contracts that each chain starts with. */
const state = {};

/** Puts up a contract that answers `answer(i)` with exactly the bytes of `replies[i]`. */
function serve(replies) {
  const address = toHex(0x10000 + Object.keys(state).length, { size: 20 });
  let end = 32 * (replies.length + 1);
  const offsets = [end, ...replies.map((reply) => (end += reply.length))];
  const code = assemble([
    "64 4 CALLDATALOAD 5 SHL @table+1 ADD 0 CODECOPY", // its start and end are in memory
    "0 MLOAD 32 MLOAD SUB DUP1 0 MLOAD @table+1 ADD 0 CODECOPY 0 RETURN table:",
    offsets.map(word),
    replies,
  ]);
  state[address] = { code: toHex(code) };
  return { address, replies };
}

/** Reads each reply through a query, and expects what the codec makes of it. */
async function expectAsCodec(node, outputs, { address, replies }) {
  const abi = from([`function answer(uint256) view returns (${outputs})`]);
  const provider = limited(node.url);
  const answers = map(range(replies.length), (i) =>
    orElse(read({ address, abi, functionName: "answer", args: [i] }), "failed"),
  );
  const expected = replies.map((reply) => {
    try {
      return decodeOutput(abi[0], reply, readOutputOption({}));
    } catch {
      return "failed";
    }
  });
  expect(plain(await query(provider, answers)), outputs).toEqual(plain(expected));
  return {
    requests: provider.methods.length,
    failed: expected.filter((v) => v === "failed").length,
  };
}

function randomType(random, depth) {
  const kind = random.int(depth > 0 ? 13 : 9);
  const bits = 8 + 8 * random.int(32);
  const several = (length, make) => Array.from({ length }, make);
  if (kind >= 11) {
    const members = several(1 + random.int(3), () => randomType(random, depth - 1));
    const named = members.map(({ type }, i) => (kind === 11 ? `${type} m${i}` : type));
    return { type: `(${named})`, value: () => members.map(({ value }) => value()) };
  }
  if (kind >= 9) {
    const { type, value } = randomType(random, depth - 1);
    const length = kind === 9 ? "" : 1 + random.int(2);
    return { type: `${type}[${length}]`, value: () => several(length || random.int(3), value) };
  }
  const [type, value] = [
    [`uint${bits}`, () => random.bigint(1 + random.int(bits))],
    [`int${bits}`, () => BigInt.asIntN(1 + random.int(bits), random.bigint(bits))],
    [`bytes${bits / 8}`, () => random.bytes(bits / 8).fill(0, 0, random.int(3))],
    ["address", random.address],
    ["bool", () => random.int(2) === 1],
    ["function", () => random.hex(24)],
    ["fixed64x2", () => `${random.int(200) - 100}.25`],
    ["bytes", () => random.bytes([0, 1, 32, 126, 127, 128][random.int(6)])],
    ["string", () => "\ufeffé".repeat(random.int(9))],
  ][kind];
  return { type, value };
}

function damage(random, data) {
  const copy = Uint8Array.from(data);
  const at = 32 * random.int(data.length / 32);
  const sizes = [0, 1, 31, 32, 64, data.length - at, data.length, 2 ** 32 - 1, 2 ** 32, -1, -32];
  const kind = random.int(6);
  if (kind === 0) return copy.subarray(0, random.int(data.length));
  if (kind === 1) return copy.subarray(0, data.length - 1 - random.int(32));
  if (kind === 2) copy[at + random.int(32)] ^= 1 << random.int(8);
  else if (kind < 5) copy.set(word(sizes[random.int(sizes.length)]), at);
  return kind === 5 ? concat([copy, random.bytes(random.int(40))]) : copy;
}

const damaged = Array.from({ length: 80 }, (_, seed) => {
  const random = seeded(`return data ${seed}`);
  const outputs = Array.from({ length: 1 + random.int(2) }, () => randomType(random, 3));
  const types = outputs.map(({ type }) => type);
  const replies = Array.from({ length: 40 }, (_, i) => {
    const data = encodeParameters(
      types,
      outputs.map(({ value }) => value()),
    );
    return i < 4 ? data : damage(random, data);
  });
  return { types: types.join(), contract: serve([...replies, new Uint8Array()]) };
});

const maker = concat([Buffer.from("MKR"), new Uint8Array(29)]);
const unpadded = concat([word(32), word(3), Buffer.from("DAI")]);
const invalid = concat([word(32), word(2), Uint8Array.of(0xff, 0)]);
const strings = serve([maker, unpadded, invalid]);

const panic = concat([Buffer.from("4e487b71", "hex"), word(17)]);
const error = concat([Buffer.from("08c379a0", "hex"), word(32), word(2), word(0x6e6fn << 240n)]);
const other = concat([Buffer.from("12345678", "hex"), word(17)]);
const reverts = serve([panic, error, other]);

const shared = (count, size) =>
  concat([
    word(32),
    word(count),
    ...Array(count).fill(word(32 * count)),
    word(size),
    new Uint8Array(size),
  ]);
const sharing = serve([shared(3, 10), shared(110, 10_000), shared(200, 10_000)]);

describeOn(NODES, "a query", async (name) => {
  const node = await useChain(name, { state });

  it("judges damaged return data on the node exactly as the codec does", async () => {
    let failures = 0;
    for (const { types, contract } of damaged) {
      const { requests, failed } = await expectAsCodec(node, types, contract);
      expect(requests, types).toBe(1);
      failures += failed;
    }
    expect(failures).toBeGreaterThan(1000);
    expect(failures).toBeLessThan(2400);
  });

  it("fails a bytes32 where a string was declared, and takes a string without padding", async () => {
    expect(await expectAsCodec(node, "string", strings)).toEqual({ requests: 1, failed: 1 });
  });

  it("takes revert data that a function returns for a revert, as a lone call does", async () => {
    const { address } = reverts;
    const abi = from(["function answer(uint8) view returns (uint256)"]);
    const answer = (i) => read({ address, abi, functionName: "answer", args: [i] });
    for (const limits of Object.values(ROUTES)) {
      const provider = limited(node.url, limits);
      const rows = map(range(3), (i) => orElse(answer(i), null));
      expect(await query(provider, rows)).toEqual([null, null, 0x12345678n << 224n]);
      await expect(query(provider, answer(1))).rejects.toThrow(/reverted: no$/);
    }
  });

  it("leaves it to the codec how much shared data is too much", async () => {
    const { failed } = await expectAsCodec(node, "bytes[]", sharing);
    expect(failed).toBe(1);
  });
});
