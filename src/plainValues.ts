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
/** Validates hex, and carries the functions of `ethin/Hex`. */
export const Hex: Plain<typeof HexModule> = /* @__PURE__ */ plain(HexModule);

/** An amount in wei. */
export type Wei = WeiModule.Wei;
/** Makes an amount in wei, and carries the functions of `ethin/Wei`. */
export const Wei: Plain<typeof WeiModule> = /* @__PURE__ */ plain(WeiModule);

/** An amount in gwei. */
export type Gwei = GweiModule.Gwei;
/** Makes an amount in gwei, and carries the functions of `ethin/Gwei`. */
export const Gwei: Plain<typeof GweiModule> = /* @__PURE__ */ plain(GweiModule);

/** An amount in ether. */
export type Ether = EtherModule.Ether;
/** Makes an amount in ether, and carries the functions of `ethin/Ether`. */
export const Ether: Plain<typeof EtherModule> = /* @__PURE__ */ plain(EtherModule);

/** An amount in a token's smallest unit. */
export type TokenBalance = TokenBalanceModule.TokenBalance;
/** Makes a token amount, and carries the functions of `ethin/TokenBalance`. */
export const TokenBalance: Plain<typeof TokenBalanceModule> =
  /* @__PURE__ */ plain(TokenBalanceModule);
