import type { Ether } from "./Ether.js";
import type { Brand, Unbranded } from "./internal/brand.js";
import type { AmountLike } from "./internal/decimal.js";
import { succeeds } from "./internal/succeeds.js";
import * as Wei from "./Wei.js";

/** An amount in gwei as exact decimal text, such as `"1.5"`. For arithmetic, convert to `Wei`. */
export type Gwei = Brand<string, "Gwei">;

/** Takes decimal text with at most 9 decimals, or a whole number. */
export function from(value: Gwei | Unbranded<AmountLike>): Gwei {
  return Wei.toGwei(Wei.fromGwei(value));
}

/** Converts wei exactly. */
export function fromWei(wei: Wei.Wei | Unbranded<bigint>): Gwei {
  return Wei.toGwei(Wei.from(wei));
}

/** Converts ether exactly. */
export function fromEther(ether: Ether | Unbranded<AmountLike>): Gwei {
  return Wei.toGwei(Wei.fromEther(ether));
}

/** The same amount in wei. */
export function toWei(gwei: Gwei): Wei.Wei {
  return Wei.fromGwei(gwei);
}

/** The same amount in ether. */
export function toEther(gwei: Gwei): Ether {
  return Wei.toEther(toWei(gwei));
}

/** True for text as `from` returns it. */
export function is(value: unknown): value is Gwei {
  return isValid(value) && from(value as string) === value;
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return succeeds(() => from(value as string));
}
