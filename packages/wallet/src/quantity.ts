import { encodeQuantity, type Quantity } from "@ethin/jsonrpc";

/** Validates a quantity in any form, and gives its value. */
export const toBigInt = (value: Quantity) => BigInt(encodeQuantity(value));

export const max = (a: bigint, b: bigint) => (a > b ? a : b);
export const min = (a: bigint, b: bigint) => (a < b ? a : b);
