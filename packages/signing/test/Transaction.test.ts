import * as Rlp from "@ethin/signing/Rlp";
import * as Signature from "@ethin/signing/Signature";
import * as Transaction from "@ethin/signing/Transaction";
import { seeded } from "@ethin/testkit/random";
import { NOBODY } from "@ethin/testkit/values";
import * as viem from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { describe, expect, it } from "vitest";
import { failure, hex, ORDER } from "./support.js";

const random = seeded("transactions");
const account = privateKeyToAccount(random.hex(32));
const TYPES = ["legacy", "eip2930", "eip1559", "eip4844", "eip7702"];

const several = (most, make) => Array.from({ length: random.int(most + 1) }, make);
const amount = (bits) => random.bigint(1 + random.int(bits));

async function randomFields(type) {
  const chainId = 1 + random.int(2 ** random.int(40));
  const mayDeploy = TYPES.indexOf(type) < 3 && random.int(4) === 0;
  const call = {
    nonce: Number(amount(50)),
    gas: amount(64),
    to: mayDeploy ? null : random.address(),
    value: amount(256),
    data: random.hex(random.int(100)),
  };
  const gasPrice = amount(256);
  if (type === "legacy") return { ...call, gasPrice, ...(random.int(2) && { chainId }) };
  const storageKeys = () => several(2, () => `0x00${random.hex(31).slice(2)}`);
  const accessList = several(2, () => ({ address: random.address(), storageKeys: storageKeys() }));
  const typed = { ...call, chainId, accessList };
  if (type === "eip2930") return { ...typed, gasPrice };
  const priced = { ...typed, maxFeePerGas: gasPrice, maxPriorityFeePerGas: gasPrice / 3n };
  if (type === "eip1559") return priced;
  if (type === "eip4844") {
    const blobVersionedHashes = [`0x01${random.hex(31).slice(2)}`];
    return { ...priced, maxFeePerBlobGas: amount(256), blobVersionedHashes };
  }
  const delegation = { chainId: random.int(2), address: random.address(), nonce: random.int(300) };
  return { ...priced, authorizationList: [await account.signAuthorization(delegation)] };
}

it.each(TYPES)("agrees with viem on random transactions of type %s", async (type) => {
  for (let i = 0; i < 25; i++) {
    const fields = await randomFields(type);
    const transaction = Transaction.from(fields);
    const unsigned = viem.serializeTransaction({ ...fields, type });
    expect(transaction.type).toBe(type);
    expect(hex(Transaction.serialize(transaction))).toBe(unsigned);
    expect(Transaction.from(unsigned)).toEqual(transaction);

    const raw = await account.signTransaction({ ...fields, type });
    const hash = hex(Transaction.getSigningHash(raw));
    const signed = { ...transaction, ...Signature.from(await account.sign({ hash })) };
    expect(Transaction.from(raw)).toEqual(signed);
    expect(hex(Transaction.serialize(signed))).toBe(raw);
    expect(hex(Transaction.hash(signed))).toBe(viem.keccak256(raw));
    expect(hex(Transaction.getSender(raw))).toBe(account.address.toLowerCase());
    expect(hex(Transaction.serialize({ to: null, ...viem.parseTransaction(raw) }))).toBe(raw);
  }
});

describe("raw bytes", async () => {
  const raws = {};
  for (const type of TYPES) {
    const fields = { ...(await randomFields(type)), type, chainId: 1, to: NOBODY };
    raws[type] = await account.signTransaction(fields);
  }

  function edit(type, change) {
    const prefix = type === "legacy" ? "0x" : raws[type].slice(0, 4);
    const items = Rlp.decode(`0x${raws[type].slice(prefix.length)}`);
    change(items);
    return prefix + hex(Rlp.encode(items)).slice(2);
  }
  const put = (type, index, item) => edit(type, (items) => items.splice(index, 1, item));

  it.each([
    ["", "0x"],
    ["", "02c0"],
    ["", "0x80"],
    ["type", "0x05c0"],
    ["type", "0x7ec0"],
    ["type", `0x00${raws.legacy.slice(2)}`],
    ["", edit("eip1559", (items) => items.pop())],
    ["", edit("legacy", (items) => items.push(1))],
    ["nonce", put("eip1559", 1, "0x0001")],
    ["nonce", put("legacy", 0, "0x00")],
    ["nonce", put("eip2930", 1, 2n ** 64n)],
    ["value", put("eip1559", 6, 2n ** 256n)],
    ["data", put("eip1559", 7, [])],
    ["to", put("eip1559", 5, random.hex(19))],
    ["to", put("eip1559", 5, [])],
    ["to", put("eip4844", 5, "0x")],
    ["to", put("eip7702", 5, "0x")],
    ["accessList", put("eip1559", 8, "0x")],
    ["accessList[0]", put("eip1559", 8, [[NOBODY]])],
    ["accessList[0].storageKeys[0]", put("eip1559", 8, [[NOBODY, ["0x01"]]])],
    ["authorizationList[0].yParity", put("eip7702", 9, [[1, NOBODY, 0, 256, 1, 1]])],
    ["yParity", put("eip1559", 9, 27)],
    ["v", put("legacy", 6, 1)],
    ["v", put("legacy", 6, 35)],
    ["r", put("eip1559", 10, 0)],
    ["s", put("eip1559", 11, ORDER / 2n + 1n)],
    ["s", put("legacy", 8, ORDER - 1n)],
  ])("are refused at '%s': case %#", (path, raw) => {
    const error = failure(() => Transaction.from(raw));
    expect(error).toMatchObject({ name: "InvalidTransactionError", path });
  });

  it.each(TYPES)("of type %s are refused when cut anywhere, or too long", (type) => {
    const raw = raws[type];
    for (let end = 4; end < raw.length; end += 2) {
      expect(() => Transaction.from(raw.slice(0, end))).toThrow(Transaction.InvalidRlpError);
    }
    expect(failure(() => Transaction.from(`${raw}00`)).path).toBe(`byte ${raw.length / 2 - 1}`);
  });

  it("that are damaged are refused, or are written back as they were", () => {
    for (let i = 0; i < 2000; i++) {
      const bytes = viem.hexToBytes(raws[TYPES[i % 5]]);
      bytes[random.int(bytes.length)] = [0, 0x80, 0xc0, random.int(256)][random.int(4)];
      let written = bytes;
      try {
        written = Transaction.serialize(bytes);
      } catch (error) {
        expect(error.name).toMatch(/^Invalid(Rlp|Transaction)Error$/);
      }
      expect(hex(written)).toBe(hex(bytes));
    }
  });

  it("may hold an authorization that is void, as a block may", () => {
    const raw = put("eip7702", 9, [[1, NOBODY, 0, 27, 0, ORDER]]);
    expect(hex(Transaction.serialize(Transaction.from(raw)))).toBe(raw);
  });

  it.each(["legacy", "eip1559"])("of type %s with three zeros are unsigned", (type) => {
    const raw = edit(type, (items) => items.splice(-3, 3, 0, 0, 0));
    expect(Transaction.from(raw).r).toBeUndefined();
    expect(() => Transaction.hash(raw)).toThrow("a signed transaction");
    expect(() => Transaction.getSender(raw)).toThrow("a signed transaction");
  });

  it.each([0, 1])("keep a sidecar of version %i, which the hash leaves out", (version) => {
    const point = random.bytes(48);
    const sidecar = {
      version,
      blobs: [random.bytes(131_072)],
      commitments: [point],
      proofs: [point],
    };
    const raw = Transaction.serialize({ ...Transaction.from(raws.eip4844), sidecar });
    expect(Rlp.decode(raw.slice(1))).toHaveLength(4 + version);
    expect(viem.stringify(Transaction.from(raw).sidecar)).toBe(viem.stringify(sidecar));
    expect(hex(Transaction.hash(raw))).toBe(viem.keccak256(raws.eip4844));
  });
});

it.each([
  ["to", { to: undefined }],
  ["to", { to: NOBODY.replace("dEaD", "DeaD") }],
  ["to", { to: null, authorizationList: [] }],
  ["chainId", { chainId: undefined }],
  ["chainId", { gasPrice: 1n, r: 1n, s: 1n, v: 39 }],
  ["type", { type: "deposit" }],
  ["type", { type: 126 }],
  ["value", { value: 0.1 }],
  ["value", { value: -1n }],
  ["input", { data: "0x01", input: "0x02" }],
  ["", { gasLimit: 21_000 }],
  ["", { gasPrice: 1n, maxFeePerGas: 1n }],
  ["", { type: "legacy", accessList: [] }],
  [
    "authorizationList[0].yParity",
    { authorizationList: [{ chainId: 1, address: NOBODY, nonce: 0 }] },
  ],
  ["s", { r: 1n, s: ORDER - 1n, yParity: 0 }],
  ["hash", { r: 1n, s: 1n, yParity: 0, hash: random.hex(32) }],
  ["sidecar.blobs[0]", { type: 3, sidecar: { version: 0, blobs: ["0x"] } }],
])("fields are refused at '%s': case %#", (path, change) => {
  const error = failure(() => Transaction.from({ chainId: 1, to: NOBODY, ...change }));
  expect(error).toMatchObject({ name: "InvalidTransactionError", path });
});
