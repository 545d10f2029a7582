import { Effect } from "effect";
import {
  Contract,
  waitForTransactionReceipt,
  writeContract,
} from "ethin/effect";

const erc20 = [
  "function balanceOf(address) view returns (uint256)",
  "function transfer(address to, uint256 amount) returns (bool)",
  "error ERC20InsufficientBalance(address, uint256, uint256)",
] as const;

/**
 * Needs a provider and a signer. It gives the recipient's balance in the
 * block of the transfer.
 */
export const transfer = Effect.fn("transfer")(function* (
  at: string,
  to: `0x${string}`,
  amount: bigint,
) {
  const token = yield* Contract(at, erc20);
  // Some tokens refuse by returning false, which a receipt would show as
  // success.
  const { result, request } = yield* token.simulate.transfer(to, amount);
  if (!result)
    return yield* Effect.fail("The token refused the transfer." as const);
  const receipt = yield* waitForTransactionReceipt(
    yield* writeContract(request),
  );
  return yield* token.read.balanceOf(to, { block: receipt.blockNumber });
});
