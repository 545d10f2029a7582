import { assemble } from "@ethin/compress/assembler";
import { seeded } from "@ethin/testkit/random";
import { toHex } from "viem";

export const ZERO = `0x${"00".repeat(20)}`;
export const ECHO = `0x${"ec".repeat(20)}`;
export const ECHO_CODE = toHex(
  assemble("CALLDATASIZE 0 0 CALLDATACOPY CALLDATASIZE 0 RETURN", { evmVersion: "paris" }),
);

export const GENERAL = ["jit", "flz", "cd", "lz"];
export const FORKS = ["cancun", "shanghai", "paris"];

export const ethCall = (...params) => ({ jsonrpc: "2.0", id: 1, method: "eth_call", params });

/** Words of small numbers, which every algorithm shrinks. */
export function filler(seed = 0, words = 64) {
  const random = seeded(seed);
  return Array.from({ length: words }, () => random.hex(3).slice(2).padStart(64, "0")).join("");
}

export const largeData = (seed = 0) => `0x12345678${filler(seed)}`;

export const injectedCode = ({ params }) => params[2][params[0].to].code;

/** Bytes of injected code plus new calldata, or of the calldata where nothing was injected. */
export function sentSize(request) {
  const [{ data }, , overrides] = request.params;
  return (data.length - 2 + (overrides ? injectedCode(request).length - 2 : 0)) / 2;
}

/** A result, or an error's code, message and data. */
export const outcome = (promise) =>
  promise.then(
    (result) => ({ result }),
    ({ code, message, data }) => ({ code, message, data }),
  );
