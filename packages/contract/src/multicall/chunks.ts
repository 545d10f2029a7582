import {
  type ContractCall,
  ContractCallError,
  type EncodedCall,
  encodeCall,
} from "@ethin/query/call";
import { encodedSize, type Limits } from "@ethin/query/engine";

export interface Entry extends EncodedCall {
  readonly call: ContractCall;
}

/** Calls in their order. One that could not be encoded stands there as its error. */
export interface Chunk {
  readonly entries: readonly (Entry | ContractCallError)[];
  /** True when no other chunk comes before or after it. */
  readonly isOnly: boolean;
}

export type Calls = Iterable<ContractCall> | AsyncIterable<ContractCall>;

function toEntry(call: ContractCall): Entry | ContractCallError {
  try {
    const { item, target, callData } = encodeCall(call);
    return { call, item, target, callData };
  } catch (cause) {
    return new ContractCallError(call ?? {}, cause);
  }
}

/** Encodes calls and cuts them into chunks, drawing on them no further than needed. */
export async function* toChunks(
  calls: Calls,
  { maxCalls, maxBytes }: Limits,
): AsyncGenerator<Chunk> {
  let entries: (Entry | ContractCallError)[] = [];
  let bytes = 0;
  let isOnly = true;
  for await (const call of calls) {
    const entry = toEntry(call);
    const size = entry instanceof Error ? 0 : encodedSize(entry);
    if (entries.length >= maxCalls || (bytes > 0 && bytes + size > maxBytes)) {
      isOnly = false;
      yield { entries, isOnly };
      entries = [];
      bytes = 0;
    }
    entries.push(entry);
    bytes += size;
  }
  if (entries.length > 0) yield { entries, isOnly };
}
