// Only a contract can read its storage, so a page that reads it puts other code in the contract's place.
import { assemble } from "@ethin/compress/assembler";
import { inBatches, type RawCall, type Run, readWithCode } from "@ethin/engine";
import { fromBytes } from "@ethin/primitives/Hex";
import { hash } from "@ethin/primitives/Keccak256";
import type { Operation } from "../core/node.js";
import { BYTES32, fromWord, toNumeric, wordBytes } from "../core/words.js";
import { checkGas, load, store } from "../evm/runtime.js";
import { targetOf } from "./accounts.js";

const reader = () => assemble("0 CALLDATALOAD SLOAD 0 MSTORE 32 0 RETURN", { evmVersion: "paris" });

const readerCode = () => fromBytes(reader()).slice(2);

/** `eth_getStorageAt` takes no overrides, so they are applied here. */
async function askForSlot(run: Run, { target, callData }: RawCall): Promise<bigint> {
  const [address, slot] = [fromBytes(target), fromBytes(callData)];
  const { state, stateDiff } = run.settings.stateOverrides?.[address] ?? {};
  const assumed = ((state ?? stateDiff) as Record<string, string> | undefined)?.[slot];
  if (assumed || state) return BigInt(assumed ?? 0);
  const named = await run.block.current();
  const word = await run.ask<string>("eth_getStorageAt", (block) => [address, slot, block]);
  if (!(await run.block.accept(named))) return askForSlot(run, { target, callData });
  return word === "0x" ? 0n : BigInt(word);
}

/** Its arguments are the address and the slot. */
export const STORAGE: Operation = {
  canFail: false,
  ignoresCode: true,
  readerCode,
  compile(_, [address, slot], builder) {
    const word = builder.slotOf(STORAGE, "word");
    builder.guardsReads = true;
    return [
      [checkGas(), address, "EXTCODEHASH", toNumeric(hash(reader())), "XOR @inDoubt JUMPI"],
      [slot, store(word), 32, word, 32, word, address, "GAS STATICCALL ISZERO @inDoubt JUMPI"],
      load(word),
    ];
  },
  async fetch(run, reads, decoding) {
    const calls = reads.map((read) => ({
      target: targetOf(read),
      callData: wordBytes(BigInt(read.args[1] as bigint)),
    }));
    const outcomes = await readWithCode(run, calls, readerCode());
    const words = await inBatches(run, [...calls.entries()], () => async ([i, call]) => {
      const { success, returnData } = outcomes[i] ?? {};
      return success && returnData?.length === 32 ? toNumeric(returnData) : askForSlot(run, call);
    });
    return words.map((word) => fromWord(BYTES32, word, decoding));
  },
};
