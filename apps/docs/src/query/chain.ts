// A chain in memory, behind an EIP-1193 provider.
import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import { createAddressFromString } from "@ethereumjs/util";
import * as Bytes from "ethin/Bytes";
import { assemble } from "ethin/compress/assembler";
import * as Keccak256 from "ethin/Keccak256";

/** What the contract at `address` returns for one exact calldata. For any other, it reverts. */
export interface Answer {
  readonly address: string;
  readonly callData: Uint8Array;
  readonly returnData: Uint8Array;
}

export interface NodeFeatures {
  readonly takesOverrides: boolean;
  readonly takesCreationCode: boolean;
  readonly gasCap: number;
}

interface Call {
  readonly from?: string;
  readonly to?: string;
  readonly data: string;
  readonly gas?: string;
}

type Overrides = Record<string, { readonly code: string }>;

/** Every contract has this code. Its storage holds each answer's size, and then its words. */
const LOOK_UP = [
  "CALLDATASIZE 0 0 CALLDATACOPY CALLDATASIZE 0 KECCAK256", // key
  "DUP1 SLOAD DUP1 @found JUMPI DUP1 REVERT found: 0", //      key size at
  "next: DUP1 5 SHR DUP4 ADD 1 ADD SLOAD DUP2 MSTORE",
  "32 ADD DUP2 DUP2 LT @next JUMPI POP 0 RETURN",
];

/** The chain's only block. */
const HEADER = { number: "0x0", timestamp: "0x0", hash: `0x${"01".repeat(32)}` };

type Block = string | { readonly blockHash: string };

const exists = (block: Block) =>
  typeof block === "object" ? block.blockHash === HEADER.hash : !(Number(block) > 0);

const toWord = (value: bigint) => Bytes.fromBigInt(value, { size: 32 });

const rpcError = (code: number, message: string, data?: string) =>
  Object.assign(new Error(message), { code, data });

export async function createChain(answers: readonly Answer[], features: NodeFeatures) {
  const common = new Common({ chain: Mainnet, hardfork: Hardfork.Cancun });
  const evm = await createEVM({ common });
  const state = evm.stateManager;
  const code = assemble(LOOK_UP);
  for (const { address, callData, returnData } of answers) {
    const contract = createAddressFromString(address);
    const key = Bytes.toBigInt(Keccak256.hash(callData));
    await state.putCode(contract, code);
    await state.putStorage(contract, toWord(key), toWord(BigInt(returnData.length)));
    for (let at = 0; at < returnData.length; at += 32) {
      await state.putStorage(
        contract,
        toWord(key + 1n + BigInt(at / 32)),
        returnData.slice(at, at + 32),
      );
    }
  }

  async function call({ from, to, data, gas }: Call, block: Block, overrides?: Overrides) {
    if (!exists(block)) throw rpcError(-32000, "header not found");
    if (overrides && !features.takesOverrides)
      throw rpcError(-32602, "too many arguments, want at most 2");
    if (!to && !features.takesCreationCode)
      throw rpcError(-32602, "missing value for required field to");
    await evm.journal.checkpoint();
    try {
      for (const [address, override] of Object.entries(overrides ?? {})) {
        await state.putCode(createAddressFromString(address), Bytes.from(override.code));
      }
      const { execResult } = await evm.runCall({
        ...(from && { caller: createAddressFromString(from) }),
        ...(to && { to: createAddressFromString(to) }),
        data: Bytes.from(data),
        gasLimit: BigInt(Math.min(features.gasCap, Number(gas ?? Infinity))),
      });
      const output = Bytes.toHex(execResult.returnValue);
      const halt = execResult.exceptionError?.error;
      if (halt === "revert") throw rpcError(3, "execution reverted", output);
      if (halt) throw rpcError(-32000, halt);
      return output;
    } finally {
      await evm.journal.revert();
    }
  }

  async function answer(method: string, params: readonly unknown[]): Promise<unknown> {
    if (method === "eth_call") return call(...(params as Parameters<typeof call>));
    if (method === "eth_getBlockByNumber") return exists(params[0] as Block) ? HEADER : null;
    if (method !== "eth_getCode") return "0x0"; // The block's number, and every balance.
    return Bytes.toHex(await state.getCode(createAddressFromString(params[0] as string)));
  }

  // One EVM runs one call at a time.
  let last: Promise<unknown> = Promise.resolve();
  return (method: string, params: readonly unknown[]) => {
    const result = last.then(() => answer(method, params));
    last = result.catch(() => {});
    return result;
  };
}
