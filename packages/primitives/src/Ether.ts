import type { Gwei } from "./Gwei.js";
import type { Brand, Unbranded } from "./internal/brand.js";
import type { AmountLike } from "./internal/decimal.js";
import { succeeds } from "./internal/succeeds.js";
import * as Wei from "./Wei.js";

/** An amount in ether as exact decimal text, such as `"1.5"`. For arithmetic, convert to `Wei`. */
export type Ether = Brand<string, "Ether">;

/** Takes decimal text with at most 18 decimals, or a whole number. */
export function from(value: Ether | Unbranded<AmountLike>): Ether {
  return Wei.toEther(Wei.fromEther(value));
}

/** Converts wei exactly. */
export function fromWei(wei: Wei.Wei | Unbranded<bigint>): Ether {
  return Wei.toEther(Wei.from(wei));
}

/** Converts gwei exactly. */
export function fromGwei(gwei: Gwei | Unbranded<AmountLike>): Ether {
  return Wei.toEther(Wei.fromGwei(gwei));
}

/** The same amount in wei. */
export function toWei(ether: Ether): Wei.Wei {
  return Wei.fromEther(ether);
}

/** The same amount in gwei. */
export function toGwei(ether: Ether): Gwei {
  return Wei.toGwei(toWei(ether));
}

/** True for text as `from` returns it. */
export function is(value: unknown): value is Ether {
  return isValid(value) && from(value as string) === value;
}

/** True when `from` would succeed. */
export function isValid(value: unknown): boolean {
  return succeeds(() => from(value as string));
}
