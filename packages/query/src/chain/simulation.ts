// A simulation runs in a frame: the program calls itself with a copy of its memory, makes the calls, works
// out what is wanted in their world, and reverts with the memory as it is then.
import { encodeSelected } from "@ethin/abi/internal/item";
import type { Assembly } from "@ethin/compress/assembler";
import { Frame, GasRule, UNDO_MARK } from "@ethin/engine";
import type { Builder } from "../core/Builder.js";
import { argOf, type Operation } from "../core/node.js";
import { DeferredError } from "../core/rows.js";
import { bytesOf, toNumeric, UINT } from "../core/words.js";
import { admitCall, startMeter } from "../evm/calling.js";
import { OUT, WORLD } from "../evm/format.js";
import { affordMemory, copy } from "../evm/memory.js";
import { load, store } from "../evm/runtime.js";
import { givenValues } from "../operations/given.js";
import { toTarget } from "./accounts.js";
import {
  type CalledFunction,
  callFunction,
  fetchFunctions,
  identityOfCall,
  locateOutputs,
} from "./calls.js";
import { refuseEther, worldAfter } from "./replay.js";
import type { World } from "./world.js";

/** What a frame gives in place of a status when its page has stopped. */
const STOPPED = 8;

export function slotsOf(builder: Builder) {
  const slot = (name: string) => builder.slotOf(slotsOf, name);
  return {
    inputSize: slot("input size"),
    isInFrame: slot("in frame"),
    /** Where a new frame goes on, and how it has ended. */
    body: slot("body"),
    status: slot("status"),
    /** The number of the one call that may write now, and the ether that it sends. */
    armed: slot("armed"),
    value: slot("value"),
  };
}

export function frameRoutines(builder: Builder): Assembly {
  const { inputSize, isInFrame, body, status, value } = slotsOf(builder);
  builder.guardsReads = true;
  builder.framing = {
    enter: [
      Frame.isUndone(),
      "CALLER ADDRESS EQ AND @inFrame JUMPI CALLDATASIZE",
      store(inputSize),
    ],
    leave: builder.branch(load(isInFrame), () => [STOPPED, "@leaveFrame JUMP"]),
  };
  return [
    // The frame's input is the program's own, then the memory, and then the size of the first.
    ["enterFrame:", load(inputSize), load(OUT), "ADD 2 SHL", affordMemory()], // back
    [load(isInFrame), load(WORLD), "0 0", load(inputSize), load(OUT), "ADD 32 ADD", load(OUT)],
    [load(inputSize), 0, "DUP3 CALLDATACOPY", UNDO_MARK & 0xff, "DUP2 3 ADD MSTORE8"], // … size at
    ["DUP1 DUP1", load(inputSize), "ADD 0", copy()],
    [load(inputSize), "32 DUP4 DUP4 ADD SUB MSTORE 0 ADDRESS GAS CALL POP"], // back inFrame world
    "RETURNDATASIZE ISZERO @abandon JUMPI RETURNDATASIZE 0 0 RETURNDATACOPY",
    [store(WORLD), store(isInFrame), load(status), "DUP1", STOPPED, "EQ @stop JUMPI SWAP1 JUMP"],

    "inFrame: 32 CALLDATASIZE SUB DUP1 CALLDATALOAD DUP1 SWAP2 SUB SWAP1 0 CALLDATACOPY",
    [1, store(isInFrame), load(body), "JUMP"],
    ["leaveFrame:", store(status), load(OUT), "0 REVERT"],

    ["invokeWrite:", admitCall(), load(value), "SWAP1", startMeter()],
    [load(GasRule.ALLOWANCE), "CALL @called JUMP"],
  ];
}

const toAmount = (value: unknown) => toNumeric(bytesOf(UINT, value));

/** The state of the chain, as the start of a simulation. */
export const START: Operation = {
  canFail: false,
  isWorld: true,
  compile: () => 1,
  evaluate: () => worldAfter([]),
};

/** The world after one more call. It has the data and the arguments of that call's `WRITE`. */
export const WORLD_AFTER: Operation<CalledFunction> = {
  identity: identityOfCall,
  canFail: false,
  isWorld: true,
  compile: () => 1,
  evaluate({ data }, [address, args, value, before]) {
    try {
      const callData = encodeSelected(data.item, "function", args);
      const call = { target: toTarget(address), callData, writes: true, value: toAmount(value) };
      return worldAfter([...(before as World).calls, call]);
    } catch (error) {
      // The call's own failure comes first, and says more.
      return new DeferredError(() => error as Error);
    }
  },
};

/** A call that may write. After the address and the message come its value, and the world before it. */
export const WRITE: Operation<CalledFunction> = {
  identity: identityOfCall,
  canFail: true,
  givesArray: true,
  locate: locateOutputs,
  // On the node the call would merely fail, and `orElse` would hide why.
  checkWithoutSender(node) {
    if (givenValues(argOf(node, 2)).some(toAmount)) refuseEther();
  },
  compile(node, values, builder) {
    const { armed, value } = slotsOf(builder);
    return [
      [load(armed), builder.numberOf(node), "XOR @inDoubt JUMPI", 0, store(armed)],
      [values[2], store(value), callFunction("invokeWrite", node, values, builder)],
    ];
  },
  fetch: (run, reads, decoding) =>
    fetchFunctions(run, reads, decoding, (call) => ({
      ...call,
      writes: true,
      value: toAmount(call.read.args[2]),
    })),
};
