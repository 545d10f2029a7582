import { inspect } from "node:util";
import { Effect, Schema } from "effect";
import * as Abi from "ethin/Abi";
import { erc20Abi as abi } from "ethin/Abi/Standards";
import * as Address from "ethin/Address";
import * as Bytes from "ethin/Bytes";
import * as Core from "ethin/contract";
import * as Services from "ethin/effect";
import { Eth } from "ethin/jsonrpc";
import { map, read } from "ethin/query";
import { describe, expect, it } from "vitest";

const KEY = "0x59c6995e998f97a5a0044966f0945389dc9e86dae88c7a8412f4603b6b78690d";
const PHRASE = "legal winner thank year wave sausage worth useful legal winner thank yellow";
const TOKEN = `0x${"70".repeat(20)}`;

const provider = { request: () => Promise.reject(new Error("The node is away.")) };
const balanceOf = (args) => ({ address: TOKEN, abi, functionName: "balanceOf", args });
const transfer = (args) => ({ ...balanceOf(args), functionName: "transfer", signer: TOKEN });

const inEffect = (effect) =>
  Effect.runPromise(
    effect.pipe(Effect.provide(Services.Provider), Effect.provide(Services.TestTransport({}))),
  );

/** Each is given a key where an address belongs. */
const mistakes = {
  "Address.from": (key) => Address.from(key),
  "the encoder": (key) => Abi.encodeParameters(["address"], [key]),
  "a builder": (key) => Eth.CallRequest({ from: key }),
  "a read's argument": (key) => Core.readContract(provider, balanceOf([key])),
  "a read's arguments": (key) => Core.readContract(provider, balanceOf(key)),
  "a named argument": (key) => Core.readContract(provider, balanceOf({ account: key })),
  "a surplus argument": (key) => Core.readContract(provider, balanceOf([TOKEN, key])),
  "a nested argument": (key) => Core.readContract(provider, balanceOf([[{ key }]])),
  "a read with another mistake": (key) =>
    Core.readContract(provider, { ...balanceOf([key]), functionName: "balance" }),
  "a read's target": (key) => Core.readContract(provider, { ...balanceOf([TOKEN]), address: key }),
  "a read's sender": (key) => Core.readContract(provider, { ...balanceOf([TOKEN]), from: key }),
  "viem's account": (key) => Core.readContract(provider, { ...balanceOf([TOKEN]), account: key }),
  "a multicall's argument": (key) =>
    Core.multicall(provider, { contracts: [balanceOf([key])], allowFailure: false }),
  "a multicall's sender": (key) => Core.multicall(provider, { contracts: [], from: key }),
  "a multicall's account": (key) => Core.multicall(provider, { contracts: [], account: key }),
  multicallAddress: (key) => Core.multicall(provider, { contracts: [], multicallAddress: key }),
  "a write's argument": (key) => Core.writeContract(provider, transfer([key, 1n])),
  "a simulation's argument": (key) => Core.simulateContract(provider, transfer([key, 1n])),
  "a signer": (key) => Core.writeContract(provider, { ...transfer([TOKEN, 1n]), signer: key }),
  "a write's account": (key) =>
    Core.writeContract(provider, { ...transfer([TOKEN, 1n]), account: key }),
  "a write's sender": (key) =>
    Core.writeContract(provider, { ...transfer([TOKEN, 1n]), from: key }),
  "a recipient": (key) => Core.sendTransaction(provider, { signer: TOKEN, to: key, value: 1n }),
  "a filter of events": (key) =>
    Core.getEvents(provider, { address: TOKEN, abi, eventName: "Transfer", args: { to: key } }),
  "the contract of events": (key) => Core.getEvents(provider, { address: key, abi }),
  "an ABI look-up": (key) =>
    Core.lookupAbi([Core.sourcify({ fetch: provider.request })], { chainId: 1, address: key }),
  "a query's argument": (key) => read(balanceOf([key])),
  "a query's list": (key) => map([key], (holder) => read(balanceOf([holder]))),
  "Effect's read": (key) =>
    inEffect(Effect.flatMap(Services.Contract(TOKEN, abi), (token) => token.read.balanceOf(key))),
  "Effect's getBalance": (key) => inEffect(Services.getBalance(key)),
  "Effect's schema": (key) => Schema.decodeUnknownSync(Services.Address.Hex)(key),
};

async function failureOf(work) {
  try {
    await work();
  } catch (error) {
    return error;
  }
  throw new Error("Nothing was thrown.");
}

const allViews = (error) =>
  [error.message, JSON.stringify(error), inspect(error, { depth: 10 })].join("\n");

describe.each([
  ["a private key", KEY, [KEY.slice(2, 10), KEY.slice(-8)]],
  ["a key without 0x", KEY.slice(2), [KEY.slice(2, 10), KEY.slice(-8)]],
  ["a key as bytes", Bytes.from(KEY), [KEY.slice(-8), "89, 198"]],
  ["a seed phrase", PHRASE, ["sausage", "yellow"]],
])("%s stays out of the error", (_, secret, parts) => {
  it.each(Object.entries(mistakes))("of %s", async (_, use) => {
    const error = await failureOf(() => use(secret));
    expect(error).not.toBeInstanceOf(TypeError);
    const shown = allViews(error).replace(/\s+/g, " ");
    for (const part of parts) expect(shown).not.toContain(part);
  });
});

it("keeps the arguments that are harmless, and all those that the ABI accepts", async () => {
  const refused = await failureOf(() => Core.writeContract(provider, transfer([KEY, 5n])));
  expect(refused.args).toEqual(["[hidden]", 5n]);

  const byId = { address: TOKEN, abi: Abi.from(["function get(bytes32) view"]), args: [KEY] };
  const failed = await failureOf(() =>
    Core.readContract(provider, { ...byId, functionName: "get" }),
  );
  expect(failed.args).toEqual([KEY]);
});
