// A chain in memory, behind an EIP-1193 provider.
import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import { createAddressFromString, createZeroAddress } from "@ethereumjs/util";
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

type Block = string | { readonly blockHash: string };

const hashOf = (number: number) => `0x${(number + 1).toString(16).padStart(64, "b")}`;

const headerOf = (number: number) => ({
  number: `0x${number.toString(16)}`,
  timestamp: `0x${number.toString(16)}`,
  hash: hashOf(number),
  parentHash: hashOf(number - 1),
});

/** What the EVM sees of a block. */
const contextOf = (number: number) => ({
  header: {
    number: BigInt(number),
    timestamp: BigInt(number),
    coinbase: createZeroAddress(),
    difficulty: 0n,
    prevRandao: new Uint8Array(32),
    gasLimit: 0n,
    baseFeePerGas: 0n,
    getBlobGasPrice: () => 0n,
  },
});

const toWord = (value: bigint) => Bytes.fromBigInt(value, { size: 32 });

const rpcError = (code: number, message: string, data?: string) =>
  Object.assign(new Error(message), { code, data });

export async function createChain(answers: readonly Answer[], features: NodeFeatures) {
  const common = new Common({ chain: Mainnet, hardfork: Hardfork.Cancun });
  const evm = await createEVM({ common });
  const state = evm.stateManager;
  const code = assemble(LOOK_UP);
  let head = 0;

  async function store({ address, callData, returnData }: Answer): Promise<void> {
    const contract = createAddressFromString(address);
    const key = Bytes.toBigInt(Keccak256.hash(callData));
    await state.putCode(contract, code);
    await state.putStorage(contract, toWord(key), toWord(BigInt(returnData.length)));
    for (let at = 0; at < returnData.length; at += 32) {
      const slot = toWord(key + 1n + BigInt(at / 32));
      await state.putStorage(contract, slot, returnData.slice(at, at + 32));
    }
  }

  /** A tag is the head, and only the head has a state. */
  const isHead = (block: Block) =>
    typeof block === "object"
      ? block.blockHash === hashOf(head)
      : !/^0x/.test(block) || Number(block) === head;

  async function call({ from, to, data, gas }: Call, block: Block, overrides?: Overrides) {
    if (!isHead(block)) throw rpcError(-32000, "header not found");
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
        block: contextOf(head),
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
    if (method === "eth_getBlockByNumber" || method === "eth_getHeaderByNumber") {
      if (isHead(params[0] as Block)) return headerOf(head);
      return Number(params[0]) < head ? headerOf(Number(params[0])) : null;
    }
    if (method === "eth_blockNumber") return headerOf(head).number;
    if (method === "eth_chainId") return "0x1";
    if (method === "eth_getBalance" || method === "eth_getTransactionCount") return "0x0";
    const [address, slot] = params as [string, string];
    if (method === "eth_getCode")
      return Bytes.toHex(await state.getCode(createAddressFromString(address)));
    if (method !== "eth_getStorageAt")
      throw rpcError(-32601, `the method ${method} does not exist`);
    return Bytes.toHex(await state.getStorage(createAddressFromString(address), Bytes.from(slot)));
  }

  // One EVM does one thing at a time.
  let last: Promise<unknown> = Promise.resolve();
  function inTurn(work: () => Promise<unknown>): Promise<unknown> {
    const result = last.then(work);
    last = result.catch(() => {});
    return result;
  }

  for (const one of answers) await store(one);
  return {
    ask: (method: string, params: readonly unknown[]) => inTurn(() => answer(method, params)),
    /** Adds a block in which some answers change. */
    mine: (changes: readonly Answer[]) =>
      inTurn(async () => {
        for (const one of changes) await store(one);
        head++;
      }),
  };
}

export type Chain = Awaited<ReturnType<typeof createChain>>;
