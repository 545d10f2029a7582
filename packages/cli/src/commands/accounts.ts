import { erc20Abi } from "@ethin/abi/Standards";
import { EventMismatchError, streamEvents } from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { AddressList } from "../AddressList.js";
import { refuseNft } from "../balances/nft.js";
import type { CommandContext } from "../terminal.js";
import { measureProgress, plural } from "../words.js";
import type { CommandJob } from "./job.js";

/** How far the search of the logs is. The accounts so far are kept beside it. */
export interface LogPlace {
  /** The first block whose logs are not all read. */
  readonly next: number;
}

/** Everyone whom a token's `Transfer` logs name, in order of their first transfer. */
export async function findAccounts(
  { showProgress, note }: CommandContext,
  { reading, output }: CommandJob<LogPlace>,
  token: Address.Address,
  fromBlock: number | undefined,
): Promise<AddressList> {
  const { provider, signal, block } = reading;
  const accounts = new AddressList();
  if (output.resumed) accounts.addBytes(output.resumed.kept);
  const start = output.resumed?.state.next ?? fromBlock;
  if (start !== undefined && start > block.number) return accounts;

  let kept = accounts.length;
  let next = start ?? 0;
  const origin = fromBlock ?? 0;
  const describe = measureProgress("block", block.number + 1 - origin, () => next - origin);
  showProgress(() => `${plural(accounts.length, "account")} so far. ${describe()}`);
  let unreadable = 0;
  const logs = streamEvents(provider, {
    address: token,
    abi: erc20Abi,
    eventName: "Transfer",
    fromBlock: start === undefined ? "earliest" : BigInt(start),
    toBlock: BigInt(block.number),
    signal,
    onUndecodable: () => unreadable++,
    onProgress({ fromBlock: first, blockNumber }) {
      if (start === undefined && next === 0 && first > 0n) {
        note(`The node's logs start at block ${first}, so earlier holders may be missing.`);
      }
      next = Number(blockNumber) + 1;
      output.keep(accounts.toBytes(kept), () => ({ next }));
      kept = accounts.length;
    },
  });
  try {
    for await (const { args } of logs) {
      accounts.add(args.to);
      // One who deposits into WETH has no transfer to show for it. Mints come from the zero address.
      if (!Address.isZero(args.from)) accounts.add(args.from);
    }
  } catch (error) {
    if (!(error instanceof EventMismatchError)) throw error;
    throw refuseNft(token, "is an NFT, or has Transfer logs of another standard than ERC-20");
  }
  if (unreadable > 0) note(`Left out ${plural(unreadable, "Transfer log")} of another standard.`);
  return accounts;
}
