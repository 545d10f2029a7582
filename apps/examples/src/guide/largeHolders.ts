import * as Abi from "ethin/Abi";
import * as Address from "ethin/Address";
import { multicallStream } from "ethin/contract";
import type { Eip1193Provider } from "ethin/jsonrpc";

const abi = Abi.from([
  "function balanceOf(address) view returns (uint256)",
]);

/**
 * Yields the holders of at least `least`. However many lines come, memory
 * stays bounded.
 */
export async function* largeHolders(
  provider: Eip1193Provider,
  token: Address.Address,
  lines: Iterable<string> | AsyncIterable<string>,
  least: bigint,
) {
  const asked: Address.Address[] = [];

  async function* toCalls() {
    for await (const line of lines) {
      const holder = Address.parse(line);
      asked.push(holder);
      yield {
        address: token,
        abi,
        functionName: "balanceOf",
        args: [holder],
      } as const;
    }
  }

  // Results come in the order of the calls.
  const balances = multicallStream(provider, {
    contracts: toCalls(),
    allowFailure: false,
  });
  for await (const balance of balances) {
    const holder = asked.shift() as Address.Address;
    if (balance >= least) yield { holder, balance };
  }
}
