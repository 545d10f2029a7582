import {
  type AddressLike,
  Contract,
  type Signer,
  writeContract,
} from "ethin/contract";
import * as Hash from "ethin/Hash";
import type { Eip1193Provider } from "ethin/jsonrpc";
import type { Wei } from "ethin/Wei";

const abi = [
  "function quote(uint256 paid) view returns (uint256)",
  "function buy(uint256 minimum) payable returns (uint256 amountOut)",
  "event Bought(address indexed buyer, uint256 paid, uint256 amountOut)",
  "error TooLittle(uint256 amountOut, uint256 minimum)",
] as const;

/**
 * Quotes a purchase, simulates it, sends it, and reads what it bought from
 * its event.
 */
export async function buy(
  provider: Eip1193Provider,
  address: AddressLike,
  signer: Signer,
  value: Wei,
) {
  const pool = Contract(provider, address, abi, { signer, name: "Pool" });

  const quoted = await pool.read.quote(value);
  const minimum = (quoted * 995n) / 1000n;
  // If the price has moved, this throws TooLittle(…) and costs nothing.
  const { result: simulated, request } = await pool.simulate.buy(minimum, {
    value,
  });

  const hash = await writeContract(provider, request);
  const { blockNumber, from } = await pool.waitForReceipt(hash);

  const events = await pool.getEvents({
    eventName: "Bought",
    args: { buyer: from },
    fromBlock: blockNumber,
    toBlock: blockNumber,
  });
  const event = events.find(({ transactionHash }) =>
    Hash.equals(transactionHash, hash),
  );
  return { quoted, simulated, bought: event?.args.amountOut };
}
