import * as Abi from "ethin/Abi";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

const abi = Abi.from([
  "function balanceOf(address) view returns (uint256)",
  "function tokenOfOwnerByIndex(address, uint256) view returns (uint256)",
  "struct Claim { uint256 id; address to; uint128 max0; uint128 max1; }",
  "function collect(Claim) returns (uint256, uint256)",
]);

const ALL = 2n ** 128n - 1n;

/** What each of an owner's Uniswap V3 positions could collect. */
export function readFees(
  provider: Eip1193Provider,
  address: string,
  owner: `0x${string}`,
) {
  const manager = { address, abi };
  const count = Q.read({
    ...manager,
    functionName: "balanceOf",
    args: [owner],
  });
  const positions = Q.map(Q.range(count), (i) => {
    const id = Q.read({
      ...manager,
      functionName: "tokenOfOwnerByIndex",
      args: [owner, i],
    });
    const fees = Q.simulate({
      ...manager,
      functionName: "collect",
      args: [{ id, to: owner, max0: ALL, max1: ALL }],
    });
    return { id, fees };
  });
  return Q.query(provider, positions, { from: owner });
}
