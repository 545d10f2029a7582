// The text that a cursor of version 2 keeps a log as. It is stored data, and must never change.
//
// Commas join its fields: address, transaction hash, transaction index, log index, time, data, sender,
// any others as JSON, and then the topics. An empty field is the same as in the log before.
import type { WireLog } from "@ethin/jsonrpc";
import * as Hex from "@ethin/primitives/Hex";
import { type BlockId, toQuantity } from "../node.js";

const toBase64 = (hex: string) =>
  btoa(Array.from(Hex.toBytes(`0x${hex}`), (byte) => String.fromCharCode(byte)).join("")).replace(
    /=+$/,
    "",
  );

const fromBase64 = (text: string) =>
  Hex.fromBytes(Uint8Array.from(atob(text), (letter) => letter.charCodeAt(0))).slice(2);

/** Each word is in base 64 without its leading zeros, and a dot ends it. A shorter rest follows. */
export function packHex(hex: string): string {
  const words = hex.slice(2).match(/.{64}/g) ?? [];
  const trimmed = words.map((word) => `${toBase64(word.replace(/^(00)+/, ""))}.`);
  return trimmed.join("") + toBase64(hex.slice(2 + 64 * words.length));
}

export function unpackHex(text: string): string {
  const parts = text.split(".").map(fromBase64);
  const rest = parts.pop();
  return `0x${parts.map((word) => word.padStart(64, "0")).join("")}${rest}`;
}

/** Stands for a field that is missing or has no bytes, since an empty one is a repeat. */
const NO_BYTES = "-";

const packField = (hex: string) => packHex(hex) || NO_BYTES;
const unpackField = (text = "") => unpackHex(text === NO_BYTES ? "" : text);

const fieldsOfLogs = /* @__PURE__ */ new WeakMap<WireLog, string[]>();

/** A log is in the cursors of many events, so it is packed once. */
function fieldsOf(log: WireLog): string[] {
  const known = fieldsOfLogs.get(log);
  if (known) return known;
  const { address, transactionHash, transactionIndex, logIndex, data, topics, ...more } = log;
  const { blockNumber, blockHash, blockTimestamp, removed, sender, ...others } = more;
  const json = Object.keys(others).length > 0 ? JSON.stringify(others) : "";
  const fields = [
    packField(address),
    transactionHash == null ? NO_BYTES : packField(transactionHash),
    packNumber(transactionIndex),
    packNumber(logIndex),
    packNumber(blockTimestamp),
    packField(data),
    packField((sender as string | undefined) ?? "0x"),
    json ? packField(Hex.fromString(json)) : NO_BYTES,
    ...topics.map(packField),
  ];
  fieldsOfLogs.set(log, fields);
  return fields;
}

const packNumber = (value: unknown) =>
  value == null ? NO_BYTES : BigInt(value as string).toString(16);

export function packLog(log: WireLog, previous: WireLog | undefined): string {
  const before = previous ? fieldsOf(previous) : [];
  return fieldsOf(log)
    .map((field, i) => (field === before[i] ? "" : field))
    .join();
}

/** Gives a function that reads the logs of a cursor, in their order. */
export function createUnpacker(): (text: string, block: BlockId) => WireLog {
  let before: string[] = [];
  return (text, { number, hash }) => {
    before = text.split(",").map((field, i) => field || (before[i] as string));
    const [
      address,
      transactionHash,
      transactionIndex,
      logIndex,
      time,
      data,
      sender,
      json,
      ...topics
    ] = before;
    const optional = (name: string, field: string | undefined, read: (text: string) => string) =>
      field === NO_BYTES ? {} : { [name]: read(field as string) };
    const unpackNumber = (digits: string) => `0x${digits}`;
    return {
      ...(json !== NO_BYTES && JSON.parse(Hex.toString(unpackField(json)))),
      address: unpackField(address),
      topics: topics.map((topic) => unpackField(topic)),
      data: unpackField(data),
      blockNumber: toQuantity(number),
      blockHash: hash,
      ...optional("transactionHash", transactionHash, unpackField),
      ...optional("transactionIndex", transactionIndex, unpackNumber),
      ...optional("logIndex", logIndex, unpackNumber),
      ...optional("blockTimestamp", time, unpackNumber),
      ...optional("sender", sender, unpackField),
    };
  };
}
