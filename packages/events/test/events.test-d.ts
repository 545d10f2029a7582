import { erc20Abi } from "@ethin/abi/Standards";
import {
  type Cursor,
  childrenOf,
  getEvents,
  streamEvents,
  watchBlocks,
  watchEvents,
} from "@ethin/events";
import type { Eip1193Provider, Transaction } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import { expectTypeOf } from "vitest";

declare const provider: Eip1193Provider;
declare const address: Address;
const token = { address, abi: erc20Abi };

for await (const { args } of streamEvents(provider, { ...token, eventName: "Transfer" })) {
  expectTypeOf(args.to).toEqualTypeOf<Address>();
}

for await (const event of watchEvents(provider, { ...token, cursor: null })) {
  expectTypeOf(event.cursor).toEqualTypeOf<Cursor>();
  expectTypeOf(event.removed).toEqualTypeOf<boolean>();
  if (event.eventName === "Approval") expectTypeOf(event.args.spender).toEqualTypeOf<Address>();
}

for await (const block of watchBlocks(provider)) {
  expectTypeOf(block.hash).toEqualTypeOf<Hash>();
  if (!block.removed) expectTypeOf(block.transactions).toEqualTypeOf<Hash[]>();
}

for await (const block of watchBlocks(provider, { includeTransactions: true })) {
  if (!block.removed) expectTypeOf(block.transactions).toEqualTypeOf<Transaction[]>();
}

const eventName = ["Transfer", "Approval"] as const;
for (const event of await getEvents(provider, { ...token, eventName, include: ["sender"] })) {
  expectTypeOf(event.eventName).toEqualTypeOf<"Transfer" | "Approval">();
  expectTypeOf(event.sender).toEqualTypeOf<Address>();
}

for await (const event of watchEvents(provider, {
  ...token,
  eventName: "Transfer",
  output: "hex",
  include: ["timestamp", "sender"],
})) {
  type Text = `0x${string}`;
  expectTypeOf([event.args.to, event.sender, event.blockHash]).toEqualTypeOf<Text[]>();
  expectTypeOf(event.topics).toEqualTypeOf<Text[]>();
  expectTypeOf(event.timestamp).toEqualTypeOf<bigint>();
  // A copy has no cursor, and its type says so.
  expectTypeOf({ ...event }.cursor).not.toEqualTypeOf<Cursor>();
}

getEvents(provider, {
  ...token,
  address: childrenOf({ ...token, eventName: "Transfer", arg: "to" }),
});
// @ts-expect-error: not an address
childrenOf({ ...token, eventName: "Transfer", arg: "value" });
// @ts-expect-error: no such event
watchEvents(provider, { ...token, eventName: "Minted" });
// @ts-expect-error: not indexed
streamEvents(provider, { ...token, eventName: "Transfer", args: { value: 1n } });
// @ts-expect-error: a watcher has no end
watchEvents(provider, { ...token, toBlock: 1n });
