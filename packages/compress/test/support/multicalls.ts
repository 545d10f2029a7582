import { seeded } from "@ethin/testkit/random";
import { encodeFunctionData, parseAbi } from "viem";

export const multicallAbi = parseAbi([
  "function aggregate((address target, bytes callData)[] calls) returns (uint256, bytes[])",
  "function tryAggregate(bool all, (address target, bytes callData)[] calls) returns ((bool success, bytes returnData)[])",
  "function aggregate3((address target, bool allowFailure, bytes callData)[] calls) returns ((bool success, bytes returnData)[])",
]);

export function aggregate3(calls) {
  const args = [calls.map((call) => ({ allowFailure: true, ...call }))];
  return encodeFunctionData({ abi: multicallAbi, functionName: "aggregate3", args });
}

const balanceOf = (holder) => `0x70a08231${holder.slice(2).padStart(64, "0")}`;

export function addresses(seed, length) {
  const random = seeded(seed);
  return Array.from({ length }, random.address);
}

/** Every token's `balanceOf` for every holder, token by token or holder by holder. */
export function grid(tokens, holders, order = "tokens") {
  const call = (target, holder) => ({ target, callData: balanceOf(holder) });
  return order === "tokens"
    ? tokens.flatMap((token) => holders.map((holder) => call(token, holder)))
    : holders.flatMap((holder) => tokens.map((token) => call(token, holder)));
}
