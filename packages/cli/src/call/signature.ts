import * as Abi from "@ethin/abi";
import { InputError, messageOf } from "../errors.js";
import { quote } from "../input/cell.js";

const EXAMPLE = '"ownerOf(uint256)(address)"';

/** Reads `name(inputs)(outputs)`, as `cast` takes it, or a function as Solidity declares it. */
export function parseSignature(text: string): Abi.AbiFunction {
  const item = toItem(text);
  if (item.outputs.length === 0) {
    throw new InputError(
      `The signature must also say what the function returns, as in ${EXAMPLE}.`,
    );
  }
  return item;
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
