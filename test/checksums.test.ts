import { Schema } from "effect";
import { Address as AddressValue, CallData } from "ethin";
import * as Abi from "ethin/Abi";
import { erc20Abi as abi } from "ethin/Abi/Standards";
import { checksumMany, init } from "ethin/Abi/Wasm";
import * as Address from "ethin/Address";
import { Contract, getEvents, multicall, readContract, sendTransaction } from "ethin/contract";
import { Address as AddressSchema } from "ethin/effect";
import { Eth, parseLog } from "ethin/jsonrpc";
import { map, query, read } from "ethin/query";
import { beforeEach, describe, expect, it, vi } from "vitest";

const hashed = vi.hoisted(() => []);
vi.mock("@noble/hashes/sha3.js", async (importOriginal) => {
  const original = await importOriginal();
  const keccak_256 = (bytes) => {
    hashed.push(new TextDecoder().decode(bytes));
    return original.keccak_256(bytes);
  };
  return { ...original, keccak_256 };
});

await init();

const HOLDER = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const TOKEN = "0xA0b86991c6218b36c1d19D4a2e9Eb0cE3606eB48";
const MISTYPED = HOLDER.replace(/5$/, "6");

const offline = { request: () => Promise.reject(new Error("Nothing may be sent.")) };
const balanceOf = (address, holder) => ({
  address,
  abi,
  functionName: "balanceOf",
  args: [holder],
});

describe("a mistyped address is refused", () => {
  it.each([
    ["Address.from", (text) => Address.from(text)],
    ["Address.fromHex", (text) => Address.fromHex(text)],
    ["Address.parse", (text) => Address.parse(` ${text} `)],
    ["Address.fromCreate", (text) => Address.fromCreate(text, 0)],
    ["Address()", (text) => AddressValue(text)],
    ["CallData.encode", (text) => CallData.encode("transfer(address,uint256)", [text, 1n])],
    ["encodeParameters", (text) => Abi.encodeParameters(["(uint8,address[])"], [[1, [text]]])],
    ["encodePacked", (text) => Abi.encodePacked(["address"], [text])],
    ["encodeTopics", (text) => Abi.Event.encodeTopics(Abi.getItem(abi, "Transfer"), { to: text })],
    ["checksumMany", (text) => checksumMany([HOLDER, text])],
    ["Effect's schema", (text) => Schema.decodeUnknownSync(AddressSchema.Hex)(text)],
    ["a builder", (text) => Eth.GetBalanceRequest(text)],
    ["state overrides", (text) => Eth.CallRequest({}, "latest", { [text]: { balance: 1n } })],
    ["Contract", (text) => Contract(offline, text, abi)],
    ["a query's target", (text) => read(balanceOf(text, HOLDER))],
    ["a query's list", (text) => map([HOLDER, text], (holder) => read(balanceOf(TOKEN, holder)))],
  ])("by %s", (_, use) => {
    expect(() => use(MISTYPED)).toThrow("EIP-55 checksum (lower case skips the check)");
    for (const text of [HOLDER, MISTYPED.toLowerCase(), `0x${MISTYPED.slice(2).toUpperCase()}`]) {
      expect(() => use(text)).not.toThrow();
    }
  });

  const strictly = (call) => multicall(offline, { contracts: [call], allowFailure: false });

  it.each([
    ["a read's target", () => readContract(offline, balanceOf(MISTYPED, HOLDER))],
    [
      "a read's sender",
      () => readContract(offline, { ...balanceOf(TOKEN, HOLDER), from: MISTYPED }),
    ],
    ["a multicall's target", () => strictly(balanceOf(MISTYPED, HOLDER))],
    ["a multicall's argument", () => strictly(balanceOf(TOKEN, MISTYPED))],
    ["the contract of events", () => getEvents(offline, { address: MISTYPED, abi })],
    ["a recipient", () => sendTransaction(offline, { signer: HOLDER, to: MISTYPED, value: 1n })],
  ])("as %s, before anything is sent", (_, use) => expect(use()).rejects.toThrow("EIP-55"));

  it("by isValid", () => {
    expect([HOLDER, MISTYPED, MISTYPED.toLowerCase()].map(Address.isValid)).toEqual([
      true,
      false,
      true,
    ]);
  });

  it("with its place, and without the checksum that would hide the mistake", () => {
    const encode = () => Abi.encodeParameters(["(address to)[] orders"], [[[HOLDER], [MISTYPED]]]);
    expect(encode).toThrow(
      expect.objectContaining({
        name: "AbiEncodingError",
        path: "orders[1].to",
        received: `"${MISTYPED}"`,
        cause: expect.objectContaining({ name: "InvalidChecksumError" }),
      }),
    );
  });

  it.each(["uint256", "bytes20", "string"])(
    "and is not passed on to an overload for %s",
    (type) => {
      const overloads = Abi.from(["function pay(address)", `function pay(${type})`]);
      const outcome = (text) =>
        readContract(offline, {
          address: TOKEN,
          abi: overloads,
          functionName: "pay",
          args: [text],
        });
      return expect(outcome(MISTYPED)).rejects.toThrow(/EIP-55|exactly one of/);
    },
  );

  it("each time that it recurs in a multicall", async () => {
    const contracts = [balanceOf(MISTYPED, HOLDER), balanceOf(TOKEN, MISTYPED)];
    const results = await multicall(offline, { contracts: [...contracts, ...contracts] });
    expect(results.map(({ error }) => /EIP-55/.test(error.message))).toEqual(Array(4).fill(true));
  });
});

it("reads a node's address in any case, since some chains have another checksum", () => {
  const log = parseLog({ address: MISTYPED, topics: [], data: "0x" });
  expect(`${log.address}`).toBe(MISTYPED.toLowerCase());
});

describe("the cost of checksums", () => {
  const checked = () => hashed.filter((text) => /^[\da-f]{40}$/.test(text)).sort();
  const digits = (...texts) => texts.map((text) => text.slice(2).toLowerCase()).sort();
  const allowance = (address, args) => ({ address, abi, functionName: "allowance", args });

  beforeEach(() => {
    hashed.length = 0;
  });

  it("is nothing for lower case", () => {
    Address.from(HOLDER.toLowerCase());
    Abi.encodeParameters(["address[]"], [[HOLDER.toLowerCase(), TOKEN.toLowerCase()]]);
    expect(checked()).toEqual([]);
  });

  it("is one hash for each distinct text of an encoding", () => {
    Abi.encodeParameters(["address[]", "address"], [[HOLDER, TOKEN, HOLDER, HOLDER], TOKEN]);
    expect(checked()).toEqual(digits(HOLDER, TOKEN));
  });

  it("is one hash for each distinct text of a multicall, over all its requests", async () => {
    const contracts = Array.from({ length: 30 }, () => allowance(TOKEN, [HOLDER, TOKEN]));
    await multicall(offline, { contracts, maxCalls: 10 }).catch(() => {});
    expect(checked()).toEqual(digits(HOLDER, TOKEN));
  });

  it("is one hash for each distinct text of a query's list", async () => {
    const token = TOKEN.toLowerCase();
    const balances = map([HOLDER, TOKEN, HOLDER], (holder) => read(balanceOf(token, holder)));
    await query(offline, balances).catch(() => {});
    expect(checked()).toEqual(digits(HOLDER, TOKEN));
  });
});
