import type { Hex } from "@ethin/primitives/Hex";
import { examine, type Findings, type Layer } from "./layers.js";
import { lookUp } from "./lookUp.js";
import { WORDINGS } from "./wordings.js";

const REVERTED = /\brevert(ed\b|:)|(^|: )revert\b/im;

/**
 * The revert data in any thrown value: ours, or one from viem, ethers, Hardhat or a wallet.
 *
 * @example
 * ```ts
 * import { getRevertData } from "ethin/jsonrpc";
 *
 * const error = { code: -32015, message: "VM error", data: "Reverted 0x12" };
 * getRevertData(error); // "0x12"
 * ```
 *
 * @param error - Anything that a request threw.
 * @returns The data as hex, `0x` for a revert without data, and `undefined` for any other failure,
 * running out of gas included.
 */
export function getRevertData(error: unknown): Hex | undefined {
  return findRevertData(examine(error));
}

export function findRevertData(findings: Findings): Hex | undefined {
  const { layers, name, code, text } = findings;
  // A `TransportError` quotes a reply that was not the answer to this call.
  if (code === -32002) return undefined;
  const saysSo = REVERTED.test(text) || name === "RevertError";
  if (!saysSo && ![undefined, 3, -32000, -32015, -32603].includes(code)) return undefined;
  const found = layers.flatMap(revertDataOf);
  // Empty data proves little: zkSync sends it under code 3 with every failed send, and Hardhat
  // with a halt.
  const isImplied = code === 3 ? !found[0] || !text : found[0] && !lookUp(WORDINGS, findings);
  return found.find((hex) => hex.length > 2) ?? (saysSo || isImplied ? ("0x" as Hex) : undefined);
}

function revertDataOf({ data, raw, message }: Layer): Hex[] {
  // Only `data` may be bare hex: in a message, that could be a hash.
  return [data, raw, /^Reverted 0x/.test(message as string) && message].flatMap((value) => {
    const hex = typeof value === "string" && /^(?:Reverted:? )?(0x[\da-f]*)$/i.exec(value)?.[1];
    return hex && hex.length % 2 === 0 ? (hex.toLowerCase() as Hex) : [];
  });
}
