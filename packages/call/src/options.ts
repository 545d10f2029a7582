// The options that every read takes, and the one place where they are read.
import type { AnyOutput, OutputOption } from "@ethin/abi";
import { type Decoding, toDecoding } from "@ethin/abi/internal/decoding";
import {
  type BlockOverrides,
  type BlockParameter,
  encodeBlockParameter,
  type StateOverrides,
} from "@ethin/jsonrpc";
import {
  BLOCK_FIELDS,
  type CallContext,
  encodeBlockOverrides,
  encodeStateOverrides,
  type RouteReport,
  type WireFields,
  type WireStateOverrides,
} from "@ethin/jsonrpc/internal/node";
import * as Address from "@ethin/primitives/Address";
import { InvalidOptionError } from "@ethin/utils";
import type { Abortable, AddressLike } from "./types.js";
import {
  adoptViemOptions,
  refuseOptions,
  type ViemAccountOption,
  type ViemBlockOptions,
} from "./viemOptions.js";

/** Where and as whom a read runs. */
export interface ContextOptions extends Abortable {
  /** The block to read: a tag, a number or a hash. `"latest"` by default. */
  readonly block?: BlockParameter | undefined;
  /**
   * The caller, as `msg.sender` and `tx.origin`. By default a multicall's sender is Multicall3, and
   * otherwise the node chooses.
   */
  readonly from?: AddressLike | undefined;
  /** Balances, nonces, code and storage to assume, by address. None by default. */
  readonly stateOverrides?: StateOverrides | undefined;
  /** The number, time and other fields of the block to assume. None by default. */
  readonly blockOverrides?: BlockOverrides | undefined;
  /** Told which route served the read, and why each better one did not. Nothing is by default. */
  readonly onRoute?: ((report: RouteReport) => void) | undefined;
}

/** Those options, also under viem's names. */
export interface AnyContextOptions extends ContextOptions, ViemBlockOptions, ViemAccountOption {}

const ACCOUNT_FIELDS = "balance nonce code state stateDiff movePrecompileToAddress";

/** Options that belong to a whole read, or to a single `eth_call`. Ignoring one would change an answer. */
const CONTEXT_NAMES =
  "block blockNumber blockTag blockHash blockOverrides from account stateOverrides stateOverride";
const SINGLE_CALL_NAMES = "gas value factoryData dataSuffix authorizationList";

let notForOneCall: Set<string> | undefined;

export function readContextOptions(options: AnyContextOptions): CallContext {
  const own = adoptViemOptions(options, "block", "from", "stateOverrides");
  const stateOverrides = unlessEmpty(
    own.stateOverrides && encodeStateOverrides(own.stateOverrides),
  );
  const blockOverrides = unlessEmpty(
    own.blockOverrides && encodeBlockOverrides(own.blockOverrides),
  );
  // A node passes over a field that it does not know, such as a misspelt one.
  refuseOtherFields(blockOverrides, Object.keys(BLOCK_FIELDS));
  for (const account of Object.values(stateOverrides ?? {})) {
    refuseOtherFields(account as WireFields, ACCOUNT_FIELDS.split(" "));
  }
  return {
    block: encodeBlockParameter(own.block ?? "latest"),
    from: own.from == null ? undefined : Address.toHex(Address.from(own.from)),
    stateOverrides: stateOverrides as WireStateOverrides | undefined,
    blockOverrides,
    signal: own.signal,
    onRoute: own.onRoute,
  };
}

/** The same, for a read of many calls. */
export function readSharedOptions(options: AnyContextOptions): CallContext {
  refuseOptions(options, `${SINGLE_CALL_NAMES} chainId`.split(" "));
  return readContextOptions(options);
}

/** How the values of a read are decoded. They share it, so that each address is checksummed once. */
export function readOutputOption({ output = "bytes" }: OutputOption<AnyOutput>): Decoding {
  if (output === "bytes" || output === "hex") return toDecoding({ output });
  throw new InvalidOptionError("output", output, '"bytes" or "hex"');
}

/** Throws if one call among many has an option of its own. */
export function refuseOwnOptions(call: object, advice = "left out of a call among many"): void {
  notForOneCall ??= new Set(
    `${CONTEXT_NAMES} ${SINGLE_CALL_NAMES} output maxGasPerCall chainId`.split(" "),
  );
  for (const name in call) {
    if (notForOneCall.has(name)) refuseOptions(call, [name], advice);
  }
}

const unlessEmpty = (fields: WireFields | undefined) =>
  fields && Object.keys(fields).length > 0 ? fields : undefined;

function refuseOtherFields(fields: WireFields | undefined, known: readonly string[]): void {
  const others = Object.keys(fields ?? {}).filter((name) => !known.includes(name));
  refuseOptions(fields ?? {}, others, `replaced by one of ${known.join(", ")}`);
}
