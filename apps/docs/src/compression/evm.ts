import { Common, Hardfork, Mainnet } from "@ethereumjs/common";
import { createEVM } from "@ethereumjs/evm";
import { createAddressFromString } from "@ethereumjs/util";
import * as Bytes from "ethin/Bytes";
import { assemble } from "ethin/compress/assembler";

/** The one contract on this chain. It returns its calldata. */
export const ECHO = "0x00000000000000000000000000000000000ec400";

export type CallParams = readonly [
  call: { readonly to: string; readonly data: string },
  block: string,
  overrides?: Record<string, { readonly code: string }>,
];

const GAS_LIMIT = 50_000_000n;

/** Runs an `eth_call` on a new chain. Its gas is that of the calldata and of all execution. */
export async function execute([call, , overrides = {}]: CallParams) {
  const common = new Common({ chain: Mainnet, hardfork: Hardfork.Cancun });
  const evm = await createEVM({ common });
  const echo = assemble("CALLDATASIZE 0 0 CALLDATACOPY CALLDATASIZE 0 RETURN");
  for (const [address, { code }] of Object.entries({ [ECHO]: { code: echo }, ...overrides })) {
    await evm.stateManager.putCode(createAddressFromString(address), Bytes.from(code));
  }
  const data = Bytes.from(call.data);
  const to = createAddressFromString(call.to);
  const { execResult } = await evm.runCall({ to, data, gasLimit: GAS_LIMIT });
  const calldataGas = data.reduce((gas, byte) => gas + (byte === 0 ? 4 : 16), 0);
  return { output: execResult.returnValue, gas: calldataGas + Number(execResult.executionGasUsed) };
}
