import {
  type AbiLike,
  type AnyOutput,
  decodeRevert,
  type OutputOption,
  type Revert,
} from "@ethin/abi";
import { getRevertData } from "@ethin/jsonrpc";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import { describeValue, EthinError } from "@ethin/primitives/Errors";
import type { Hash } from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import { HIDDEN, mayHoldKey } from "@ethin/primitives/internal/secrets";
import { encodeCall } from "./encode.js";
import type { AddressLike, ContractCall } from "./types.js";

/** The base of the errors about one function of one contract. */
export class ContractError extends EthinError {
  override name = "ContractError";
  /** The contract, checksummed. */
  declare readonly address: string;
  /** The name that the contract was given, if any. */
  declare readonly contractName: string | undefined;
  /** The function, as the call named it. */
  declare readonly functionName: string;
  /** The arguments as given. If they cannot be encoded, one that may hold a key is `"[hidden]"`. */
  declare readonly args: readonly unknown[];
  /** Why it failed: the decoded revert, or the message of the `cause`. */
  declare readonly reason: string;
  /** The decoded revert, if the call reverted. A custom error's `args` follow the read's `output`. */
  declare readonly revert: Revert | undefined;
  /** The revert data, if the call reverted. */
  declare readonly data: Hex | undefined;
  /** 4001 if the user said no in the wallet. */
  declare readonly code?: 4001;

  constructor(call: ContractCall & OutputOption<AnyOutput>, cause: unknown, output = call.output) {
    const { abi, contractName, functionName } = call;
    const args = showArguments(call);
    const address = showAddress(call.address);
    // Only a node's error can hold revert data. Others may merely mention the word.
    const data = typeof Object(cause).code === "number" ? getRevertData(cause) : undefined;
    const revert = data && toRevert(abi, data, output);
    const reason = revert?.reason ?? Object(cause).message ?? String(cause);
    const contract = contractName ? `${contractName} (${address})` : address;
    const message = `${functionName} on ${contract} ${revert ? "reverted" : "failed"}: ${reason}`;
    // A contract can revert with a megabyte of text.
    super(message.slice(0, 1000), { cause });
    Object.assign(this, { address, contractName, functionName, args, reason, revert, data });
    if (Object(cause).code === 4001) Object.assign(this, { code: 4001 });
  }
}

/** A read, a simulation or one call of a multicall failed. */
export class ContractCallError extends ContractError {
  override name = "ContractCallError";
}

/** A write failed. If the error has a `hash`, the transaction may be mined all the same. */
export class ContractWriteError extends ContractError {
  override name = "ContractWriteError";
  /** The hash, if the `cause` is an `UncertainSendError`. Wait for it, and do not write again. */
  declare readonly hash: Hash | undefined;
  /** The nonce of that transaction. Name it in order to replace the transaction. */
  declare readonly nonce: bigint | undefined;

  constructor(call: ContractCall, cause: unknown) {
    super(call, cause);
    // The class is known by its name here, since it belongs to a package above this one.
    const { name, hash, nonce } = Object(cause);
    if (name === "UncertainSendError") Object.assign(this, { hash, nonce });
  }
}

/** The address holds no code, so a call to it would succeed without doing anything. */
export class NoContractError extends EthinError {
  override name = "NoContractError";

  constructor() {
    super("There is no contract at that address.");
  }
}

/** The other kinds of revert have the same types in every error, so they keep their bytes. */
function toRevert(abi: AbiLike, data: Hex, output: AnyOutput): Revert {
  const revert = decodeRevert(abi, data);
  const isHex = revert.kind === "custom" && output === "hex";
  return isHex ? (decodeRevert(abi, data, { output }) as Revert) : printAsHex(revert);
}

function showAddress(address: AddressLike): string {
  try {
    return Address.toChecksummed(Address.from(address));
  } catch {
    return describeValue(address);
  }
}

/** What the ABI accepts is a hash or an amount. What it refuses may be a key in the wrong place. */
function showArguments(call: ContractCall): readonly unknown[] {
  const { args = [] } = call;
  try {
    if (mayHoldKey(args)) encodeCall(call);
    return args;
  } catch {
    return [args].flat().map((argument) => (mayHoldKey(argument) ? HIDDEN : argument));
  }
}
