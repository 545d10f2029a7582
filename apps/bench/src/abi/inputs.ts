import { seeded } from "@ethin/testkit/random";
import { encodeAbiParameters, encodeEventTopics, encodeFunctionData, parseAbi } from "viem";

export const abi = parseAbi([
  "struct Call { address target; bool allowFailure; bytes callData; }",
  "struct Outcome { bool success; bytes returnData; }",
  "struct Asset { address token; uint256 amount; string symbol; }",
  "struct Order { address maker; uint32 expiry; bytes32 salt; Asset[] assets; string memo; bytes signature; }",
  "function transfer(address to, uint256 amount) returns (bool)",
  "function aggregate3(Call[] calls) payable returns (Outcome[] outcomes)",
  "event Transfer(address indexed from, address indexed to, uint256 value)",
  "function fill(Order order)",
]);

export const [transfer, aggregate3, transferEvent, fill] = abi;

const random = seeded("abi");
const times = <Value>(length: number, make: () => Value) => Array.from({ length }, make);
const amount = () => random.bigint(40 + random.int(56));

/** As flat strings, the way they come out of `JSON.parse`. */
export const received = <Value>(value: Value): Value => JSON.parse(JSON.stringify(value));
const hex = (size: number) => received(random.hex(size));

/** More distinct addresses than the largest of the peers' checksum caches holds. */
const VARIETY = 40_000;

export const transfers = times(VARIETY, () => [hex(20), amount()] as const);

export const batches = times(VARIETY / 1000, () =>
  times(1000, () => ({
    target: hex(20),
    allowFailure: true,
    callData: received(`0x70a08231${hex(20).slice(2).padStart(64, "0")}` as const),
  })),
);

const word = (value: bigint) => `0x${value.toString(16).padStart(64, "0")}` as const;

export const batchResults = times(8, () => {
  const outcomes = times(1000, () => ({ success: true, returnData: word(amount()) }));
  return received(encodeAbiParameters(aggregate3.outputs, [outcomes]));
});

const [transferTopic] = encodeEventTopics({ abi: [transferEvent] });
const addressTopic = () => word(BigInt(hex(20)));

export const logs = times(VARIETY / 2, () =>
  received({
    topics: [transferTopic, addressTopic(), addressTopic()] as [
      typeof transferTopic,
      ...`0x${string}`[],
    ],
    data: word(amount()),
  }),
);

export const orders = times(VARIETY / 4, () => ({
  maker: hex(20),
  expiry: 1_800_000_000 + random.int(1e6),
  salt: hex(32),
  assets: times(3, () => ({ token: hex(20), amount: amount(), symbol: `TKN${random.int(1000)}` })),
  memo: received(`Order ${random.int(1e9)} for Zoë, good until cancelled`),
  signature: hex(65),
}));

export const orderCalls = orders.map((order) =>
  received(encodeFunctionData({ abi: [fill], functionName: "fill", args: [order] })),
);

/** Picks a different entry on every call. */
export const cycle =
  <Value>(values: readonly Value[]) =>
  (call: number) =>
    values[call % values.length] as Value;
