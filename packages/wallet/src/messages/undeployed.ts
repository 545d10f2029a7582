// ERC-6492: the signature of a contract account that is not deployed yet.
import { AbiDecodingError, decodeParameters } from "@ethin/abi";
import { assemble } from "@ethin/compress/assembler";
import type { Address } from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import * as Hex from "@ethin/primitives/Hex";

const SUFFIX = /(6492){16}$/;

/** The call that deploys the account, and the signature that the account will understand. */
interface Wrapped {
  readonly factory: Address;
  readonly factoryData: Uint8Array;
  readonly signature: Uint8Array;
}

export function unwrap(signature: Uint8Array): Wrapped | undefined {
  if (!SUFFIX.test(Hex.from(signature.subarray(-32)))) return undefined;
  try {
    const parts = decodeParameters(["address", "bytes", "bytes"], signature.subarray(0, -32));
    return { factory: parts[0], factoryData: parts[1], signature: parts[2] };
  } catch (error) {
    if (error instanceof AbiDecodingError) return undefined;
    throw error;
  }
}

/**
 * Creation code that puts `question` to the account, and returns the word `yes` if that is its
 * answer. The factory is called only after a first no, as the account may be deployed by now.
 */
export function askAfterDeploying(
  account: Address,
  question: Uint8Array,
  yes: bigint,
  { factory, factoryData }: Wrapped,
): Uint8Array {
  // Memory holds the answer in its first word, then the question, and then the factory's calldata.
  const size = question.length + factoryData.length;
  const ask = [
    ["32 0", question.length, 32, Bytes.toBigInt(account), "GAS STATICCALL"], // succeeded
    "32 RETURNDATASIZE LT ISZERO AND", //                                        answered
    ["0 MLOAD", yes, "EQ AND @yes JUMPI"],
  ];
  const program = [
    [size, size, "CODESIZE SUB 32 CODECOPY"],
    ask,
    ["0 0", factoryData.length, 32 + question.length, 0, Bytes.toBigInt(factory), "GAS CALL POP"],
    ask,
    "STOP",
    "yes: 32 0 RETURN",
    question,
    factoryData,
  ];
  return assemble(program, { evmVersion: "paris" });
}
