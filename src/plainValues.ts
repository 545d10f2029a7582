// Strings and bigints cannot have methods, so these callables are `from` and the module, unchanged.
import * as EtherModule from "@ethin/primitives/Ether";
import * as GweiModule from "@ethin/primitives/Gwei";
import * as HexModule from "@ethin/primitives/Hex";
import * as TokenBalanceModule from "@ethin/primitives/TokenBalance";
import * as WeiModule from "@ethin/primitives/Wei";

type Plain<Module extends { from: unknown }> = Module["from"] & Module;

function plain<Module extends { from(value: never): unknown }>(module: Module): Plain<Module> {
  return Object.assign((value: never) => module.from(value), module);
}

/** Lower-case `0x…` text. */
export type Hex = HexModule.Hex;
/**
 * Checks hex, or converts bytes to hex. It also carries every function of `ethin/Hex`.
 *
 * @example
 * ```ts
 * import { Hex } from "ethin";
 *
 * Hex("0xC0FFEE"); // "0xc0ffee"
 * ```
 * @param value Hex in any letter case, or bytes.
 * @returns Lower-case `0x…` text.
 * @throws `InvalidHexError` for text that is not hex.
 */
export const Hex: Plain<typeof HexModule> = /* @__PURE__ */ plain(HexModule);

/** An amount in wei. */
export type Wei = WeiModule.Wei;
/**
 * Makes an amount in wei. It also carries every function of `ethin/Wei`.
 *
 * @example
 * ```ts
 * import { Wei } from "ethin";
 *
 * Wei.toGwei(Wei(1_500_000_000n)); // "1.5"
 * ```
 * @param value A whole number of wei, as a bigint, a safe integer or text.
 * @returns The amount, as a bigint.
 * @throws `InvalidIntegerError` if it is not an exact integer.
 */
export const Wei: Plain<typeof WeiModule> = /* @__PURE__ */ plain(WeiModule);

/** An amount in gwei. */
export type Gwei = GweiModule.Gwei;
/**
 * Makes an amount in gwei. It also carries every function of `ethin/Gwei`.
 *
 * @example
 * ```ts
 * import { Gwei } from "ethin";
 *
 * Gwei.toWei(Gwei("1.5")); // 1500000000n
 * ```
 * @param value Decimal text, or a whole number.
 * @returns The amount, as decimal text.
 * @throws `InvalidAmountError` if it is malformed or has more than 9 decimals.
 */
export const Gwei: Plain<typeof GweiModule> = /* @__PURE__ */ plain(GweiModule);

/** An amount in ether. */
export type Ether = EtherModule.Ether;
/**
 * Makes an amount in ether. It also carries every function of `ethin/Ether`.
 *
 * @example
 * ```ts
 * import { Ether } from "ethin";
 *
 * Ether.toWei(Ether("0.1")); // 100000000000000000n
 * ```
 * @param value Decimal text, or a whole number.
 * @returns The amount, as decimal text.
 * @throws `InvalidAmountError` if it is malformed or has more than 18 decimals.
 */
export const Ether: Plain<typeof EtherModule> = /* @__PURE__ */ plain(EtherModule);

/** An amount in a token's smallest unit. */
export type TokenBalance = TokenBalanceModule.TokenBalance;
/**
 * Makes an amount in a token's smallest unit. It also carries every function of
 * `ethin/TokenBalance`.
 *
 * @example
 * ```ts
 * import { TokenBalance } from "ethin";
 *
 * TokenBalance.toUnits(TokenBalance(1_500_000n), 6); // "1.5"
 * ```
 * @param value A whole number, as a bigint, a safe integer or text.
 * @returns The amount, as a bigint.
 * @throws `InvalidIntegerError` if it is not an exact integer.
 */
export const TokenBalance: Plain<typeof TokenBalanceModule> =
  /* @__PURE__ */ plain(TokenBalanceModule);
