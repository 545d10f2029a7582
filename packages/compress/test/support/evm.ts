import { createEVM } from "@ethereumjs/evm";
import { hexToBytes, toHex } from "viem";
import { ECHO, ECHO_CODE, ZERO } from "./calls.js";

/** Runs an `eth_call` with its code overrides on ethereumjs, where only the echo contract exists. */
export async function execute({ params: [call, , overrides] }, hardfork = "cancun") {
  const evm = await createEVM();
  evm.common.setHardfork(hardfork);
  const { origin: zero } = await defaults(evm);
  const address = (hex) => new zero.constructor(hexToBytes(hex));
  for (const [account, { code }] of Object.entries({ [ECHO]: { code: ECHO_CODE }, ...overrides })) {
    await evm.stateManager.putCode(address(account), hexToBytes(code));
  }
  const { execResult } = await evm.runCall({
    caller: address(call.from ?? ZERO),
    to: address(call.to),
    data: hexToBytes(call.data),
    gasLimit: 50_000_000n,
  });
  return { output: toHex(execResult.returnValue), error: execResult.exceptionError?.error };
}

/** The package does not export its address class, but a run shows an instance. */
async function defaults(evm) {
  const { runState } = await evm.runCode({ code: Uint8Array.of(0) });
  return runState.env;
}
