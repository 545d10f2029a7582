import { erc20Abi } from "@ethin/abi/Standards";
import { streamEvents } from "@ethin/contract";
import type { Address } from "@ethin/primitives/Address";
import { AddressList } from "../AddressList.js";
import type { CommandContext } from "../terminal.js";
import { measureProgress, plural } from "../words.js";
import type { CommandJob } from "./job.js";

/** How far the search of the logs is. The receivers so far are kept beside it. */
export interface LogPlace {
  /** The first block whose logs are not all read. */
  readonly next: number;
}

/** Everyone whom a token's `Transfer` logs name as receiver, in order of their first transfer. */
export async function findReceivers(
  { showProgress, note }: CommandContext,
  { reading, output }: CommandJob<LogPlace>,
  token: Address,
  fromBlock: number | undefined,
): Promise<AddressList> {
  const { provider, queryOptions, block } = reading;
  const receivers = new AddressList();
  if (output.resumed) receivers.addBytes(output.resumed.kept);
  const start = output.resumed?.state.next ?? fromBlock;
  if (start !== undefined && start > block.number) return receivers;

  let kept = receivers.length;
  let next = start ?? 0;
  const origin = fromBlock ?? 0;
  const describe = measureProgress("block", block.number + 1 - origin, () => next - origin);
  showProgress(() => `${plural(receivers.length, "receiver")} so far. ${describe()}`);
  let unreadable = 0;
  const logs = streamEvents(provider, {
    address: token,
    abi: erc20Abi,
    eventName: "Transfer",
    fromBlock: start === undefined ? "earliest" : BigInt(start),
    toBlock: queryOptions.block,
    signal: queryOptions.signal,
    onUndecodable: () => unreadable++,
    onProgress({ fromBlock: first, blockNumber }) {
      if (start === undefined && next === 0 && first > 0n) {
        note(`The node's logs start at block ${first}, so earlier receivers may be missing.`);
      }
      next = Number(blockNumber) + 1;
      output.keep(receivers.toBytes(kept), () => ({ next }));
      kept = receivers.length;
    },
  });
  for await (const { args } of logs) receivers.add(args.to);
  if (unreadable > 0) note(`Left out ${plural(unreadable, "Transfer log")} of another standard.`);
  return receivers;
}
