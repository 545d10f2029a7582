import type { Layout } from "@ethin/abi/Layout";
import { GasLimitError, type Outcome, StateChangeError } from "@ethin/engine";
import type { Operation } from "../core/node.js";
import { BOOL, BYTES, bytesOf, decodeBytes } from "../core/words.js";
import { END } from "../evm/format.js";
import { load, store } from "../evm/runtime.js";
import { targetOf } from "./accounts.js";
import { callWith, failureOf, makeCalls, receiveData } from "./calls.js";
import { requireWorld, worldOf } from "./world.js";

export const RAW_RESULT: Layout = {
  type: "(bool,bytes)",
  dynamic: true,
  size: 32,
  headSize: 64,
  members: [BOOL, BYTES],
  keys: ["success", "data"],
};

/** The success, the offset of the data, and its length come before the data. */
const HEAD_SIZE = 96;

/** A static call whose failure is a value. Its arguments are the address and the calldata. */
export const RAW_CALL: Operation = {
  canFail: true,
  compile(node, values, builder) {
    const success = builder.allocate();
    const { buffer, code } = receiveData(node, builder, HEAD_SIZE);
    const put = (offset: number) => [load(buffer), offset, "ADD MSTORE"];
    return [
      [requireWorld(worldOf(node), builder), callWith("invoke", values, builder), store(success)],
      [code, load(success), put(0), 64, put(32)],
      [load(buffer), HEAD_SIZE, "ADD", load(END), "SUB", put(64), load(buffer)],
    ];
  },
  async fetch(run, reads, decoding) {
    const calls = reads.map((read) => {
      const callData = bytesOf(BYTES, read.args[1]);
      // Nothing says that the function is a view, so no other call may see what it does.
      return { read, target: targetOf(read), callData, writes: true };
    });
    const outcomes = await makeCalls(run, calls);
    return reads.map((read, i) => {
      const { success, returnData, error } = outcomes[i] as Outcome;
      // These are not the contract's answer.
      if (error instanceof GasLimitError || error instanceof StateChangeError) {
        const call = { abi: [], functionName: "rawCall" };
        return failureOf(read, call, [read.args[1]], decoding, () => error);
      }
      return { success, data: decodeBytes(BYTES, returnData, decoding) };
    });
  },
};
