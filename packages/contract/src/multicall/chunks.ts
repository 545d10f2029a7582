import * as Address from "@ethin/primitives/Address";
import {
  type ContractCall,
  ContractCallError,
  type EncodedCall,
  encodeCall,
} from "@ethin/query/call";
import { encodedSize, type RawCall, type Session } from "@ethin/query/engine";

export interface Entry extends EncodedCall, Pick<RawCall, "writes"> {
  readonly call: ContractCall;
}

/** Calls in their order. One that could not be encoded stands there as its error. */
export interface Chunk {
  readonly entries: readonly (Entry | ContractCallError)[];
  /** True when no other chunk comes before or after it. */
  readonly isOnly: boolean;
}

export type Calls = Iterable<ContractCall> | AsyncIterable<ContractCall>;

/** However small the pages get, this many calls are held together, so that several can be in flight. */
const MIN_CALLS = 1000;

/** It bounds the memory of a chunk of large calls. */
const MAX_BYTES = 2 ** 22;

/** The addresses that a chunk's calls have given, so that each is read once. */
type Targets = Map<unknown, Address.Address>;

function targetOf({ address }: ContractCall, targets: Targets): Address.Address {
  const known = targets.get(address);
  // A generator may give the same array again, with other bytes in it.
  if (known && (typeof address === "string" || known.every((byte, i) => byte === address[i]))) {
    return known;
  }
  const target = Address.from(address);
  targets.set(address, target);
  return target;
}

function toEntry(call: ContractCall, targets: Targets): Entry | ContractCallError {
  try {
    const { item, target, callData } = encodeCall(call, targetOf(call, targets));
    const writes = item.stateMutability !== "view" && item.stateMutability !== "pure";
    return { call, item, target, callData, writes };
  } catch (cause) {
    return new ContractCallError(call ?? {}, cause);
  }
}

/** Encodes calls and cuts them into chunks of about a page, drawing on them no further than needed. */
export async function* toChunks(calls: Calls, session: Session): AsyncGenerator<Chunk> {
  const maxBytes = Math.min(session.maxBytes, MAX_BYTES);
  let entries: (Entry | ContractCallError)[] = [];
  const targets: Targets = new Map();
  let bytes = 0;
  let isOnly = true;

  /** Gives the chunk before this call, if the call starts a new one. */
  function add(call: ContractCall): Chunk | undefined {
    const entry = toEntry(call, targets);
    const size = entry instanceof Error ? 0 : encodedSize(entry);
    const maxCalls = Math.min(session.maxCalls, Math.max(session.pageSize, MIN_CALLS));
    let full: Chunk | undefined;
    if (entries.length >= maxCalls || (bytes > 0 && bytes + size > maxBytes)) {
      isOnly = false;
      full = { entries, isOnly };
      entries = [];
      targets.clear();
      bytes = 0;
    }
    entries.push(entry);
    bytes += size;
    return full;
  }

  // Waiting for each element of an array would take as long as encoding it.
  const isReady = Array.isArray(calls) && calls.every((call) => !call?.then);
  if (isReady) {
    for (const call of calls) {
      const full = add(call);
      if (full) yield full;
    }
  } else {
    for await (const call of calls) {
      const full = add(call);
      if (full) yield full;
    }
  }
  if (entries.length > 0) yield { entries, isOnly };
}
