// The fields of each type of transaction, in the order of their RLP and without the signature.
import { signedAuthorization } from "../values/authorization.js";
import { refuse } from "../values/fault.js";
import {
  address,
  asBytes,
  bytes,
  type Field,
  integer,
  list,
  optional,
  type Struct,
  struct,
} from "../values/fields.js";
import type { TransactionType } from "./types.js";

/** Each stands at its number under EIP-2718. */
export const TYPES: readonly TransactionType[] = [
  "legacy",
  "eip2930",
  "eip1559",
  "eip4844",
  "eip7702",
];

/** An address, or nothing for a deployment. */
function recipient(): Field<Uint8Array | null> {
  const account = address();
  return {
    fromInput(value, path) {
      // A recipient that is undefined by mistake would deploy the calldata, and lock the value.
      if (value === undefined) refuse(value, "an address, or null to deploy", path);
      return value === null ? null : account.fromInput(value, path);
    },
    fromItem: (item, path) => (asBytes(item, path).length ? account.fromItem(item, path) : null),
    toItem: (value) => value ?? new Uint8Array(),
  };
}

function createLayouts(): Record<TransactionType, Struct> {
  const [count, amount] = [optional(integer(64), 0n), optional(integer(256), 0n)];
  const listOf = <Value>(element: Field<Value>) => optional(list(element), []);
  const start = { chainId: integer(256), nonce: count };
  const fees = { maxPriorityFeePerGas: amount, maxFeePerGas: amount };
  const call = { gas: count, to: recipient(), value: amount, data: optional(bytes(), "0x") };
  const accessList = listOf(struct({ address: address(), storageKeys: list(bytes(32)) }));
  const feeMarket = { ...start, ...fees, ...call, accessList };
  // The last two types cannot deploy.
  const directed = { ...feeMarket, to: address() };
  return {
    legacy: struct({ nonce: count, gasPrice: amount, ...call }),
    eip2930: struct({ ...start, gasPrice: amount, ...call, accessList }),
    eip1559: struct(feeMarket),
    eip4844: struct({
      ...directed,
      maxFeePerBlobGas: amount,
      blobVersionedHashes: listOf(bytes(32)),
    }),
    eip7702: struct({ ...directed, authorizationList: listOf(signedAuthorization) }),
  };
}

export const layouts = /* @__PURE__ */ createLayouts();
