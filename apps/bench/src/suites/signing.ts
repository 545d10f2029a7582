import { equal } from "node:assert";
import { seeded } from "@ethin/testkit/random";
import * as Address from "ethin/Address";
import * as Hex from "ethin/Hex";
import * as PersonalMessage from "ethin/PersonalMessage";
import * as Signature from "ethin/Signature";
import * as Transaction from "ethin/Transaction";
import * as TypedData from "ethin/TypedData";
import * as ox from "ox";
import * as viem from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { race, raceAsync } from "../measure.js";
import { printTable } from "../report.js";

const random = seeded("signing");
const account = privateKeyToAccount(random.hex(32));

function cycle<Value>(values: readonly Value[]): (call: number) => Value {
  return (call) => values[call % values.length] as Value;
}
const times = <Value>(count: number, make: (i: number) => Value) =>
  Array.from({ length: count }, (_, i) => make(i));

// More addresses than the peers' caches hold.
const transfer = cycle(
  times(40_000, (nonce) => ({
    type: "eip1559" as const,
    chainId: 1,
    nonce,
    to: random.address(),
    gas: 60_000n,
    maxFeePerGas: random.bigint(36) + 2n ** 30n,
    maxPriorityFeePerGas: random.bigint(30),
    data: random.hex(68),
  })),
);
const permit = cycle(
  times(20_000, () => ({
    domain: { name: "Token", version: "1", chainId: 1, verifyingContract: account.address },
    types: {
      Permit: [
        { name: "owner", type: "address" },
        { name: "spender", type: "address" },
        { name: "value", type: "uint256" },
        { name: "nonce", type: "uint256" },
        { name: "deadline", type: "uint256" },
      ],
    } as const,
    primaryType: "Permit" as const,
    message: {
      owner: random.address(),
      spender: random.address(),
      value: random.bigint(80),
      nonce: 0n,
      deadline: random.bigint(32),
    },
  })),
);
const SIGNED = 50;
const raw = cycle(
  (await Promise.all(
    times(SIGNED, (i) => account.signTransaction(transfer(i))),
  )) as `0x02${string}`[],
);
const signed = cycle(
  await Promise.all(
    times(SIGNED, async (i) => {
      const message = `Log in to example.org, nonce ${i}`;
      return { message, signature: await account.signMessage({ message }) };
    }),
  ),
);

type Contenders = Record<"ethin" | "viem" | "ox", (call: number) => unknown>;

const quick: Record<string, Contenders> = {
  "Hash a permit": {
    ethin: (i) => Hex.fromBytes(TypedData.hash(permit(i))),
    viem: (i) => viem.hashTypedData(permit(i)),
    ox: (i) => ox.TypedData.getSignPayload(permit(i)),
  },
  "Read a raw transfer": {
    ethin: (i) => Hex.fromBytes(Transaction.from(raw(i)).data),
    viem: (i) => viem.parseTransaction(raw(i)).data,
    ox: (i) => ox.TxEnvelopeEip1559.deserialize(raw(i)).data,
  },
  "Serialize a transfer": {
    ethin: (i) => Hex.fromBytes(Transaction.serialize(transfer(i))),
    viem: (i) => viem.serializeTransaction(transfer(i)),
    ox: (i) => ox.TxEnvelopeEip1559.serialize({ ...transfer(i), nonce: BigInt(transfer(i).nonce) }),
  },
};

/** viem recovers asynchronously, so these are timed in batches. */
const recoveries: Record<string, Contenders> = {
  "Recover a message's signer": {
    ethin(i) {
      const { message, signature } = signed(i);
      return Address.toHex(Signature.recoverAddress(signature, PersonalMessage.hash(message)));
    },
    viem: (i) => viem.recoverMessageAddress(signed(i)),
    ox: (i) =>
      ox.Secp256k1.recoverAddress({
        payload: ox.PersonalMessage.getSignPayload(ox.Hex.fromString(signed(i).message)),
        signature: ox.Signature.fromHex(signed(i).signature),
      }),
  },
  "Recover a transaction's sender": {
    ethin: (i) => Address.toHex(Transaction.getSender(raw(i))),
    viem: (i) => viem.recoverTransactionAddress({ serializedTransaction: raw(i) }),
    ox(i) {
      const envelope = ox.TxEnvelopeEip1559.deserialize(raw(i));
      return ox.Secp256k1.recoverAddress({
        payload: ox.TxEnvelopeEip1559.getSignPayload(envelope),
        signature: ox.Signature.extract(envelope) as ox.Signature.Signature,
      });
    },
  },
};

for (const [task, contenders] of Object.entries({ ...quick, ...recoveries })) {
  const answers = await Promise.all(Object.values(contenders).map((run) => run(1)));
  equal(new Set(answers.map((answer) => String(answer).toLowerCase())).size, 1, task);
}

const rows = Object.entries(quick).map(([task, contenders]) => ({
  task,
  ...race(contenders, { rounds: 41, roundMs: 10 }),
}));
for (const [task, contenders] of Object.entries(recoveries)) {
  const batch = (name: keyof Contenders) => () => Promise.all(times(SIGNED, contenders[name]));
  const ms = await raceAsync({ ethin: batch("ethin"), viem: batch("viem"), ox: batch("ox") });
  const each = (name: keyof Contenders) => (ms[name] * 1000) / SIGNED;
  rows.push({ task, ethin: each("ethin"), viem: each("viem"), ox: each("ox") });
}
printTable("Signing: µs a call, hex in and out", rows);
