import { Interface } from "ethers";
import { decodeLog } from "ethin/Abi/Event";
import { decodeParams, decodeResult, encodeParams } from "ethin/Abi/Function";
import * as Address from "ethin/Address";
import * as Hex from "ethin/Hex";
import { AbiEvent, AbiFunction, Caches } from "ox";
import * as viem from "viem";
import * as inputs from "./inputs.js";

type Run = (call: number) => unknown;

interface Row {
  readonly task: string;
  /** `bytes` is ethin with bytes in and out; the other four take and give hex. */
  readonly contenders: Record<"ethin" | "viem" | "ox" | "ethers" | "bytes", Run>;
}

const { abi, transfer, aggregate3, transferEvent, fill, cycle } = inputs;

// Each peer gets the fastest form it offers: items are prepared once, so nothing is hashed again.
const ethers = new Interface(abi);
const fragment = (name: string) => ethers.getFunction(name) ?? name;

/** A copy of a value in which `change` has replaced each text. */
function mapText<Value>(value: Value, change: (text: string) => unknown): Value {
  if (Array.isArray(value)) return value.map((part) => mapText(part, change)) as Value;
  if (typeof value === "object" && value) {
    const entries = Object.entries(value).map(([key, part]) => [key, mapText(part, change)]);
    return Object.fromEntries(entries) as Value;
  }
  return typeof value === "string" ? (change(value) as Value) : value;
}

const toBytes = <Value>(value: Value) =>
  mapText(value, (text) => (Hex.is(text) ? Hex.toBytes(text) : text));

const withChecksums = <Value>(value: Value) =>
  mapText(value, (text) =>
    Address.isValid(text) ? inputs.received(Address.toChecksummed(Address.from(text))) : text,
  );

/** No address comes round in time to hit ox's cache, and evicting from a full one would slow ox. */
const withRoomInCache =
  (run: Run): Run =>
  (call) => {
    if (call % 1000 === 0) Caches.clear();
    return run(call);
  };

function encodeRow(
  task: string,
  item: typeof transfer | typeof aggregate3 | typeof fill,
  argumentLists: readonly (readonly unknown[])[],
): Row {
  const [args, byteArgs] = [cycle(argumentLists), cycle(toBytes(argumentLists))];
  const loose: viem.AbiFunction = item;
  const forViem: viem.Abi = [item];
  const { functionName } = viem.prepareEncodeFunctionData({
    abi: forViem,
    functionName: loose.name,
  });
  const forOx = AbiFunction.from(loose);
  const forEthers = fragment(item.name);
  return {
    task,
    contenders: {
      ethin: (call) => Hex.fromBytes(encodeParams(loose, args(call))),
      viem: (call) => viem.encodeFunctionData({ abi: forViem, functionName, args: args(call) }),
      ox: (call) => AbiFunction.encodeData(forOx, args(call)),
      ethers: (call) => ethers.encodeFunctionData(forEthers, args(call)),
      bytes: (call) => encodeParams(loose, byteArgs(call)),
    },
  };
}

function resultsRow(): Row {
  const [data, bytes] = [cycle(inputs.batchResults), cycle(toBytes(inputs.batchResults))];
  const forEthers = fragment("aggregate3");
  return {
    task: "decode its 1,000 results",
    contenders: {
      ethin: (call) =>
        decodeResult(aggregate3, data(call))[0].map(({ success, returnData }) => ({
          success,
          returnData: Hex.fromBytes(returnData),
        })),
      viem: (call) => viem.decodeAbiParameters(aggregate3.outputs, data(call))[0],
      ox: (call) => AbiFunction.decodeResult(aggregate3, data(call)),
      ethers: (call) => ethers.decodeFunctionResult(forEthers, data(call))[0],
      bytes: (call) => decodeResult(aggregate3, bytes(call))[0],
    },
  };
}

function logRow(checksumAddress: boolean): Row {
  const [log, byteLog] = [cycle(inputs.logs), cycle(toBytes(inputs.logs))];
  const spell = checksumAddress ? Address.toChecksummed : Address.toHex;
  const forViem = [transferEvent] as const;
  const forOx = AbiEvent.from(transferEvent);
  const forEthers = ethers.getEvent("Transfer") ?? "Transfer";
  return {
    task: "decode a Transfer log",
    contenders: {
      ethin(call) {
        const { from, to, value } = decodeLog(transferEvent, log(call));
        return { from: spell(from), to: spell(to), value };
      },
      viem(call) {
        const { topics, data } = log(call);
        return viem.decodeEventLog({ abi: forViem, topics, data }).args;
      },
      ox: withRoomInCache((call) => AbiEvent.decode(forOx, log(call), { checksumAddress })),
      ethers: (call) => ethers.decodeEventLog(forEthers, log(call).data, log(call).topics),
      bytes: (call) => decodeLog(transferEvent, byteLog(call)),
    },
  };
}

function orderRow(checksumAddress: boolean): Row {
  const [data, bytes] = [cycle(inputs.orderCalls), cycle(toBytes(inputs.orderCalls))];
  const spell = checksumAddress ? Address.toChecksummed : Address.toHex;
  const forOx = AbiFunction.from(fill);
  const forEthers = fragment("fill");
  return {
    task: "decode a nested order",
    contenders: {
      ethin(call) {
        const [{ maker, expiry, salt, assets, memo, signature }] = decodeParams(fill, data(call));
        return {
          maker: spell(maker),
          expiry,
          salt: Hex.fromBytes(salt),
          assets: assets.map(({ token, amount, symbol }) => ({
            token: spell(token),
            amount,
            symbol,
          })),
          memo,
          signature: Hex.fromBytes(signature),
        };
      },
      viem: (call) => viem.decodeAbiParameters(fill.inputs, `0x${data(call).slice(10)}`)[0],
      ox: withRoomInCache(
        (call) => AbiFunction.decodeData(forOx, data(call), { checksumAddress })[0],
      ),
      ethers: (call) => ethers.decodeFunctionData(forEthers, data(call))[0],
      bytes: (call) => decodeParams(fill, bytes(call))[0],
    },
  };
}

/** Decoded addresses are checksummed, as all three peers give them. */
export const rows: readonly Row[] = [
  encodeRow("encode an ERC-20 transfer", transfer, inputs.transfers),
  encodeRow(
    "encode aggregate3, 1,000 calls",
    aggregate3,
    inputs.batches.map((calls) => [calls]),
  ),
  resultsRow(),
  logRow(true),
  encodeRow(
    "encode a nested order",
    fill,
    inputs.orders.map((order) => [order]),
  ),
  orderRow(true),
];

/** ox does not check a checksum. The last row is the unkind one: only viem has a cache. */
export const checksummedRows: readonly Row[] = [
  encodeRow("encode an ERC-20 transfer", transfer, withChecksums(inputs.transfers)),
  encodeRow(
    "encode aggregate3, 1,000 calls",
    aggregate3,
    withChecksums(inputs.batches.map((calls) => [calls])),
  ),
  encodeRow("encode a nested order", fill, withChecksums(inputs.orders.map((order) => [order]))),
  encodeRow(
    "encode the same transfer again",
    transfer,
    withChecksums(inputs.transfers.slice(0, 1)),
  ),
];

/** Only ox can be told to leave addresses in lower case. */
export const lowerCaseRows: readonly Row[] = [logRow(false), orderRow(false)];
