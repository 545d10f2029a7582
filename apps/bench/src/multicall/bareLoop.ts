// The least that a grid of balances can cost a node: a loop that makes the calls and returns nothing.
import { MULTICALL3 } from "@ethin/testkit/deploy";
import { assemble } from "ethin/compress/assembler";
import * as Hex from "ethin/Hex";
import { http } from "ethin/jsonrpc";

const BALANCE_OF = 0x70a08231;

export function bareLoop(url: string, tokens: readonly string[], holders: readonly string[]) {
  const firstHolder = 20 * tokens.length;
  const code = assemble([
    [BALANCE_OF, "0 MSTORE 0"], //                                        tokenAt
    ["token: DUP1 CALLDATALOAD 96 SHR", firstHolder], //                  tokenAt token holderAt
    "holder: DUP1 CALLDATALOAD 96 SHR 32 MSTORE",
    "32 64 36 28 0 DUP7 GAS CALL POP",
    "20 ADD CALLDATASIZE DUP2 LT @holder JUMPI POP POP", //               tokenAt
    ["20 ADD", firstHolder, "DUP2 LT @token JUMPI"],
  ]);
  const call = { to: MULTICALL3, data: Hex.concat(...tokens, ...holders) };
  const params = [call, "latest", { [MULTICALL3]: { code } }];
  const provider = http(url);
  return () => provider.request({ method: "eth_call", params });
}
