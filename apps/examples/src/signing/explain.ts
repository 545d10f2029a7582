// What a wallet shows before it passes on a raw transaction: the sender, the hash and every call.
import * as Abi from "ethin/Abi";
import * as Address from "ethin/Address";
import * as Bytes from "ethin/Bytes";
import * as Hex from "ethin/Hex";
import * as Json from "ethin/Json";
import * as Transaction from "ethin/Transaction";

interface Call {
  readonly to: Address.Address | null;
  readonly value: bigint;
  readonly data: Uint8Array;
  /** Whether the code runs with the caller's own funds and storage. */
  readonly delegates?: boolean;
}

const abi = Abi.from([
  "function execTransaction(address to, uint256 value, bytes data, uint8 operation, uint256 safeTxGas, uint256 baseGas, uint256 gasPrice, address gasToken, address refundReceiver, bytes signatures)",
  "function multiSend(bytes transactions)",
  "function aggregate3((address target, bool allowFailure, bytes callData)[] calls)",
  "function approve(address spender, uint256 amount)",
  "function transfer(address to, uint256 amount)",
]);

const MAX_DEPTH = 8;

export function explain(raw: string): string[] {
  const transaction = Transaction.from(raw);
  return [
    `from ${Address.toChecksummed(Transaction.getSender(transaction))}`,
    `hash ${Hex.from(Transaction.hash(transaction))}`,
    ...describe(transaction, 0),
  ];
}

function describe({ to, value, data, delegates }: Call, depth: number): string[] {
  const { text, inner } = to && depth < MAX_DEPTH ? decode(data) : undecoded(data);
  const target = to ? Address.toChecksummed(to) : "a new contract";
  const line = `${delegates ? "delegatecall" : "call"} ${target} with ${value} wei: ${text}`;
  return ["  ".repeat(depth) + line, ...inner.flatMap((call) => describe(call, depth + 1))];
}

const undecoded = (data: Uint8Array) => ({ text: Hex.from(data), inner: [] });

/** A selector says what was asked for. Only the target's code says what will happen. */
function decode(data: Uint8Array): { text: string; inner: Call[] } {
  try {
    const { functionName: text, args } = Abi.decodeData(abi, data);
    switch (text) {
      case "execTransaction": {
        const [to, value, data, operation] = args;
        return { text, inner: [{ to, value, data, delegates: operation === 1 }] };
      }
      case "multiSend":
        return { text, inner: unpackBatch(args[0]) };
      case "aggregate3": {
        const inner = args[0].map((call) => ({ to: call.target, value: 0n, data: call.callData }));
        return { text, inner };
      }
      default:
        return { text: `${text} ${Json.stringify(args)}`, inner: [] };
    }
  } catch {
    // An unknown function, or bytes that do not fit it, are shown as they are.
    return undecoded(data);
  }
}

/** A Safe's batch packs each call as its operation, target, value, size and data. */
function unpackBatch(batch: Uint8Array): Call[] {
  let at = 0;
  function take(size: number) {
    at += size;
    return Bytes.slice(batch, at - size, at);
  }
  const calls: Call[] = [];
  while (at < batch.length) {
    const delegates = take(1)[0] === 1;
    const to = Address.from(take(20));
    const value = Bytes.toBigInt(take(32));
    calls.push({ to, value, data: take(Bytes.toNumber(take(32))), delegates });
  }
  return calls;
}
