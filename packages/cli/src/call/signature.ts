import * as Abi from "@ethin/abi";
import { erc20Abi, erc721Abi, erc1155Abi, erc4626Abi } from "@ethin/abi/Standards";
import { InputError, messageOf } from "../errors.js";
import { quote } from "../input/cell.js";

export interface Signature {
  /** Always `view`: no row is meant to see what another one writes. */
  readonly item: Abi.AbiFunction;
  /** Whether it changes state, if the text or a standard says so. */
  readonly writes: boolean | undefined;
}

const EXAMPLE = '"ownerOf(uint256)(address)"';

/** Reads `name(inputs)(outputs)`, as `cast` takes it, or a function as Solidity declares it. */
export function parseSignature(text: string): Signature {
  const item = toItem(text);
  if (item.outputs.length === 0) {
    throw new InputError(
      `The signature must also say what the function returns, as in ${EXAMPLE}.`,
    );
  }
  const isView = item.stateMutability === "view" || item.stateMutability === "pure";
  const saysWrite = item.stateMutability === "payable" || /\bnonpayable\b/.test(text);
  const writes = saysWrite ? true : isView || isStandardView(item) ? false : undefined;
  return { item: { ...item, stateMutability: "view" }, writes };
}

function toItem(text: string): Abi.AbiFunction {
  // Only between inputs and outputs can an opening bracket follow a closing one.
  const declaration = text.replace(/\)\s*(view|pure|payable|nonpayable)?\s*\(/, ") $1 returns (");
  try {
    const [item] = Abi.from([declaration]) as Abi.Abi;
    if (item?.type === "function") return item;
    throw new Error("It is no function.");
  } catch (cause) {
    const reason = `${quote(text)} is no signature such as ${EXAMPLE}. ${messageOf(cause)}`;
    throw new InputError(reason, { cause });
  }
}

function isStandardView(item: Abi.AbiFunction): boolean {
  const signature = Abi.Function.getSignature(item);
  const standards: Abi.Abi = [...erc20Abi, ...erc721Abi, ...erc1155Abi, ...erc4626Abi];
  return standards.some(
    (other) =>
      other.type === "function" &&
      other.stateMutability === "view" &&
      Abi.Function.getSignature(other) === signature,
  );
}
