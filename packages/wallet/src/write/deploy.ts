import {
  type AbiLike,
  type Args,
  decodeRevert,
  type ItemLike,
  type ItemOf,
  type Revert,
} from "@ethin/abi";
import { encodeParams } from "@ethin/abi/Constructor";
import { refuseOptions } from "@ethin/call";
import { type Data, type Eip1193Provider, RevertError } from "@ethin/jsonrpc";
import * as Bytes from "@ethin/primitives/Bytes";
import { EthinError } from "@ethin/primitives/Errors";
import type { Hash } from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import { InvalidOptionError } from "@ethin/utils";
import { withAbi } from "../receipt/origins.js";
import { prepareSend, type ViemSignerOption, type WriteOptions } from "./options.js";

type ConstructorArgs<A> = [ItemOf<A, "constructor">] extends [never]
  ? readonly []
  : Args<ItemOf<A, "constructor">>;

type ArgsField<Values> = readonly [] extends Values
  ? {
      /** The arguments of the constructor. None by default. */
      readonly args?: Values | undefined;
    }
  : {
      /** The arguments of the constructor. */
      readonly args: Values;
    };

/** A contract to deploy, with the arguments that its constructor takes. */
export type Deployment<A extends AbiLike = AbiLike> = {
  /** The contract's ABI, for its constructor and its errors. */
  readonly abi: A;
  /** The creation code: `bytecode` in a compiler's output, not `deployedBytecode`. */
  readonly bytecode: Data;
} & NoInfer<ArgsField<ConstructorArgs<A>>>;

/** The constructor would revert, so nothing was sent. */
export class DeploymentRevertedError extends EthinError {
  override name = "DeploymentRevertedError";
  /** The decoded revert as text. */
  readonly reason: string;
  /** The decoded revert. */
  readonly revert: Revert;
  /** The revert data. */
  readonly data: Hex;

  constructor(abi: AbiLike, cause: RevertError) {
    const revert = Bytes.printAsHex(decodeRevert(abi, cause.data));
    // A contract can revert with a megabyte of text.
    super(`The constructor reverted: ${revert.reason}`.slice(0, 1000), { cause });
    this.reason = revert.reason;
    this.revert = revert;
    this.data = cause.data;
  }
}

/**
 * Sends the transaction that creates a contract. Its receipt has the new `contractAddress`.
 *
 * @example
 * ```ts
 * import * as Abi from "ethin/Abi";
 * import { deployContract, providerSigner } from "ethin/contract";
 * import { http } from "ethin/jsonrpc";
 *
 * declare const bytecode: `0x${string}`;
 * const hash = await deployContract(http("http://127.0.0.1:8545"), {
 *   signer: providerSigner(),
 *   abi: Abi.from(["constructor(string symbol, uint256 supply)"]),
 *   bytecode,
 *   args: ["TKN", 1000n],
 * });
 * ```
 * @param provider Any EIP-1193 provider.
 * @param options The signer, the contract, and the options of any write.
 * @returns The hash of the transaction, once the node has taken it.
 * @throws `AbiEncodingError` if the arguments do not fit, `DeploymentRevertedError` if the
 * constructor would revert, and whatever `sendTransaction` throws.
 */
export function deployContract<const A extends AbiLike>(
  provider: Eip1193Provider,
  options: Deployment<A> & WriteOptions & ViemSignerOption,
): Promise<Hash>;
export async function deployContract(
  provider: Eip1193Provider,
  options: Deployment & WriteOptions,
): Promise<Hash> {
  refuseOptions(options, ["to", "data"]);
  const { abi, bytecode, args = [] } = options;
  const item = findConstructor(abi);
  const data = Bytes.concat(readBytecode(bytecode), encodeParams(item, args));
  const send = await prepareSend(provider, options);
  const hash = await send({ to: null, data }).catch((error) => {
    throw error instanceof RevertError ? new DeploymentRevertedError(abi, error) : error;
  });
  return withAbi(hash, abi);
}

function findConstructor(abi: AbiLike): ItemLike {
  const items = Symbol.iterator in Object(abi) ? [...abi] : [abi];
  // Skipping a signature that was never parsed could deploy without the arguments.
  if (items.some((item) => typeof item !== "object" || !item || "abi" in item)) {
    throw new InvalidOptionError("abi", typeof abi, "a list of ABI items, as Abi.from gives");
  }
  const found = (items as ItemLike[]).find(({ type }) => type === "constructor");
  return found ?? { type: "constructor", inputs: [] };
}

function readBytecode(bytecode: Data): Uint8Array {
  const code = Bytes.isValid(bytecode) ? Bytes.from(bytecode) : undefined;
  if (code?.length) return code;
  const shown = typeof bytecode === "string" ? bytecode.slice(0, 12) : typeof bytecode;
  const expected = "creation code as bytes or 0x hex, not empty and with its libraries linked";
  throw new InvalidOptionError("bytecode", shown, expected);
}
