import type { Hex } from "@ethin/primitives/Hex";
import { examine, type Layer } from "./layers.js";

const REVERTED = /\breverted\b|(^|: )revert\b/im;
const HALTED = /out ?of ?gas|opcode|jump|\bstack/i;
const TOO_OFTEN = /rate.?limit|request rate|too many requests(?!.*batch)|per second|\/second/i;
const TOO_MUCH =
  /(?<!out of )\brange|(more than|too many|max\w*|limited to|limit of) .*(result|log|block)s|(log|result|block)s .*limit|response.*(size|too (big|large))|query time/i;

/**
 * The revert data in any thrown value: ours, or one from viem, ethers, Hardhat or a wallet. It is
 * `0x` for a revert without data, and `undefined` for any other failure, running out of gas included.
 *
 * @example
 * ```ts
 * import { getRevertData } from "ethin/jsonrpc";
 *
 * getRevertData({ code: -32015, message: "VM error", data: "Reverted 0x1234" }); // "0x1234"
 * ```
 */
export function getRevertData(error: unknown): Hex | undefined {
  const { layers, code, text } = examine(error);
  // A `TransportError` quotes a reply that was not the answer to this call.
  if (code === -32002) return undefined;
  const saysSo = code === 3 || REVERTED.test(text);
  if (!saysSo && ![undefined, -32000, -32015, -32603].includes(code)) return undefined;
  const found = layers.flatMap(revertDataOf);
  const data = found.find((hex) => hex.length > 2);
  // Hardhat sends empty data for a halt too.
  return data ?? (saysSo || (found[0] && !HALTED.test(text)) ? ("0x" as Hex) : undefined);
}

function revertDataOf({ data, raw, message }: Layer): Hex[] {
  // Only `data` may be bare hex: in a message, that could be a hash.
  return [data, raw, /^Reverted 0x/.test(message as string) && message].flatMap((value) => {
    const hex = typeof value === "string" && /^(?:Reverted:? )?(0x[\da-f]*)$/i.exec(value)?.[1];
    return hex && hex.length % 2 === 0 ? (hex.toLowerCase() as Hex) : [];
  });
}

/**
 * True when a failed `eth_getLogs` asked for too much, so that a smaller block range may succeed.
 * It takes any thrown value, and is false for a rate limit, which can share the code -32005.
 */
export function isLogRangeError(error: unknown): boolean {
  const { layers, status, text } = examine(error);
  return (
    status === 413 ||
    layers.some(({ code, name }) => code === -32614 || name === "ResponseTooLargeError") ||
    (TOO_MUCH.test(text) && !TOO_OFTEN.test(text) && !/beyond current head/.test(text))
  );
}

/** True when the error asks to slow down. The same codes also refuse what is too large. */
export function isRateLimit(error: unknown): boolean {
  const { code = 0, text } = examine(error);
  if (code === 429 || TOO_OFTEN.test(text)) return true;
  const tooLarge = isLogRangeError(error) || /batch|too (big|large)/i.test(text);
  return [-32005, -32007, -32016].includes(code) && !tooLarge;
}
