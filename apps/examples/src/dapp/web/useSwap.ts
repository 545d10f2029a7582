import { useMutation } from "@tanstack/react-query";
import { erc20Abi, type Hash } from "viem";
import { useConfig, useWriteContract } from "wagmi";
import { readContract, waitForTransactionReceipt } from "wagmi/actions";
import { chain, exchange } from "./config.js";
import { approvalFor, type Order, swapFor } from "./reads.js";

/** Approves if need be, and swaps. All of it is plain wagmi. */
export function useSwap() {
  const config = useConfig();
  const { mutateAsync: write } = useWriteContract();

  async function confirm(hash: Hash) {
    const { status } = await waitForTransactionReceipt(config, { hash, chainId: chain.id });
    if (status !== "success") throw new Error("The transaction reverted.");
  }

  return useMutation({
    async mutationFn({ order, minimum }: { order: Order; minimum: bigint }) {
      // Named, so that a wallet which switches in between cannot sign as another.
      const sender = { account: order.account, chainId: chain.id };
      const allowance = await readContract(config, {
        address: order.sold.token,
        abi: erc20Abi,
        functionName: "allowance",
        args: [order.account, exchange.address],
        chainId: chain.id,
      });
      if (allowance < order.amount)
        await confirm(await write({ ...approvalFor(order), ...sender }));
      await confirm(await write({ ...swapFor(order, minimum), ...sender }));
    },
  });
}
