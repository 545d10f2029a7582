// A JSON document as a table: each field of its lists, at any depth, is a column.
import { isDeepStrictEqual } from "node:util";
import { clean, namesAccount } from "./cell.js";
import { isByChain, namesChain } from "./chains.js";
import { hintsAt, roleOf } from "./heading.js";
import type { Column, ListKind } from "./types.js";

/** Steps of a path that stand for every item of a list, and for the keys of a map by address. */
const EACH = Symbol("each");
export const KEYS = Symbol("keys");

type FieldPath = readonly (string | typeof EACH | typeof KEYS)[];

export interface Field {
  readonly path: FieldPath;
  readonly sample: string[];
  /** The key of its chain, if it stands in a map by chain. */
  chain: string | undefined;
}

interface Place extends Pick<Field, "path" | "chain"> {
  readonly id: string;
  /** False inside a record that has a chain of its own. */
  readonly mayNameChains: boolean;
}

const SAMPLE_SIZE = 1000;

/** No export nests its addresses deeper. The limit keeps a hostile file from overflowing the stack. */
const MAX_DEPTH = 64;

export const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null;

export function listFields(document: unknown, kind: ListKind): Field[] {
  const fields = new Map<string, Field>();
  function visit(value: unknown, place: Place): void {
    const { path, id } = place;
    if (typeof value === "string") {
      const field = fields.get(id) ?? { path, sample: [], chain: undefined };
      fields.set(id, field);
      field.chain ??= place.chain;
      if (field.sample.length < SAMPLE_SIZE) field.sample.push(clean(value));
    }
    if (!isObject(value) || path.length > MAX_DEPTH) return;
    const mayNameChains = place.mayNameChains && !("chainId" in value);
    const enter = (item: unknown, step: FieldPath[number], chain = place.chain) =>
      visit(item, { path: [...path, step], id: `${id}/${String(step)}`, chain, mayNameChains });

    const keys = Array.isArray(value) ? [] : Object.keys(value);
    const isByAddress = keys.some(namesAccount);
    if (isByAddress) for (const key of keys) enter(key, KEYS);
    if (Array.isArray(value) || isByAddress || isByName(value, path)) {
      // In `[[address, amount], …]` the inner lists are rows, whose items are their cells.
      const isRow =
        Array.isArray(value) &&
        (path.at(-1) === EACH ? !value.every(isLikeFirst) : path.includes(EACH) && isLeaf(value));
      for (const [key, item] of Object.entries(value)) enter(item, isRow ? key : EACH);
    } else if (mayNameChains && isByChain(path.at(-1), keys, path.includes(EACH))) {
      for (const key of keys) enter(value[key], key, key);
    } else if (isById(value, path)) {
      for (const key of keys) enter(value[key], EACH);
    } else {
      // A token list's `extensions` name the same token on other chains.
      for (const key of keys) if (key !== "extensions") enter(value[key], key);
    }
  }
  // A holder has one address on every chain.
  visit(document, { path: [], id: "", chain: undefined, mayNameChains: kind === "token" });
  // A map by address often repeats each key in its record.
  const all = [...fields.values()];
  const isRepeat = (keys: Field) =>
    keys.path.at(-1) === KEYS &&
    all.some((field) => field !== keys && isDeepStrictEqual(field.sample, keys.sample));
  return all.filter((field) => !isRepeat(field));
}

const isAccount = (value: unknown) => typeof value === "string" && namesAccount(value);

/** `[address, amount]`, as the leaves of a Merkle tree are. */
const isLeaf = ([first, ...rest]: unknown[]) =>
  isAccount(first) && rest.length > 0 && rest.every(isAmount);

/** In digits, or as the object that a library for large numbers writes. */
const isAmount = (item: unknown) => typeof item !== "string" || /^\d+$/.test(item);

/** A long list is a page of a longer one. A short list of texts or numbers is a row. */
const isLikeFirst = (item: unknown, _: number, list: unknown[]) =>
  isObject(item) || (list.length > 4 && isAccount(item));

/** `{ "DAI": "0x…", "WETH": "0x…" }` is a list, where `{ "token": …, "holder": … }` is a record. */
function isByName(value: Record<string, unknown>, path: FieldPath): boolean {
  const isListed = (key: string) => !roleOf(key) && isAccount(value[key]);
  return !path.includes(EACH) && Object.keys(value).every(isListed);
}

/** Beyond this many, keys are ids whatever they say. */
const MAX_FIELD_NAMES = 20;

/** `{ "user0": { "wallet": … }, … }` is a list, where `{ "from": { "address": … }, … }` is a record. */
export function isById(value: Record<string, unknown>, path: FieldPath = []): boolean {
  if (path.includes(EACH) || !mayBeById(value)) return false;
  const items = Object.values(value);
  return items.filter((item) => hasAccount(item)).length > items.length / 2;
}

/** Whether it holds only records, under keys that could be their ids. */
export function mayBeById(value: Record<string, unknown>): boolean {
  const keys = Object.keys(value);
  const isFieldName = (key: string) => roleOf(key) || (hintsAt(key, "holder") && !/\d/.test(key));
  if (keys.length < 2 || (keys.length <= MAX_FIELD_NAMES && keys.some(isFieldName))) return false;
  // A list for each chain must not become one list.
  if (keys.some((key) => /\D/.test(key) && namesChain(key))) return false;
  return Object.values(value).every(isRecord);
}

export const isRecord = (value: unknown): value is Record<string, unknown> =>
  isObject(value) && !Array.isArray(value);

const hasAccount = (value: unknown, depth = 2): boolean =>
  isAccount(value) ||
  (depth > 0 &&
    isRecord(value) &&
    Object.values(value).some((item) => hasAccount(item, depth - 1)));

/** Names that APIs wrap a record in, and that say nothing of what it is. */
const WRAPPER = /^(node|data|attributes|fields|properties|args|values?)$/;

/** Names that leave it to the name around them to say whose address a field holds. */
const isBare = (name: string) => /^(id|hash|\d+)$/.test(name) || roleOf(name) === "address";

export function toColumn({ path, sample }: Field, kind: ListKind): Column {
  const heading = namesOf(path).join(".") || (path.at(-1) === KEYS ? "keys" : "");
  return { heading, meaning: meaningOf(path, kind), sample };
}

const namesOf = (path: FieldPath) => path.filter((step) => typeof step === "string");

function meaningOf(path: FieldPath, kind: ListKind): string {
  const start = path.findIndex((step) => typeof step === "symbol");
  const list = namesOf(path.slice(0, Math.max(0, start))).at(-1) ?? "";
  const inner = namesOf(path.slice(start + 1));
  const names = inner.filter(
    (name, i) => !isBare(name) && !(WRAPPER.test(name) && i < inner.length - 1),
  );
  const last = names.at(-1);
  // A record's `token.owner` only hints at a holder, where its `owner` or `owner.id` names one.
  if (last) return names.length > 1 && roleOf(last) === kind ? `${last} inside` : last;
  // In `holders[].address` the list says whose address it is.
  if (roleOf(list)) return list;
  if (path.at(-1) === KEYS) return `${kind} key`;
  // An array of records with an `address` is the short form of a token list.
  if (kind === "token" && start === 0 && inner.join() === "address") return kind;
  return inner.find((name) => roleOf(name)) ?? "";
}
