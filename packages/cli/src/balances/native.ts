import { Eth, requestPinned } from "@ethin/jsonrpc";
import type { AddressList } from "../AddressList.js";
import { mapAhead } from "../ahead.js";
import type { Answer, Batches } from "../rows/grid.js";
import type { ChainReading } from "../rows/reading.js";

const REQUESTS_IN_FLIGHT = 100;

/**
 * Gives balances of the chain's coin as `eth_getBalance` does. Contracts can see them in other
 * units, as on Hedera. So one is compared, and if it differs, all are asked for in that way.
 */
export async function* inNodeUnits(
  { provider, block, signal }: ChainReading,
  holders: AddressList,
  batches: Batches<bigint>,
): Batches<bigint> {
  async function askNode(answer: Answer<bigint>): Promise<Answer<bigint>> {
    if (!answer.value) return answer;
    const holder = holders.at(answer.row % holders.length);
    const request = Eth.GetBalanceRequest(holder, BigInt(block.number));
    return { ...answer, value: BigInt(await requestPinned(provider, request, { signal })) };
  }

  let agrees: boolean | undefined;
  for await (const batch of batches) {
    const sample = agrees === undefined && batch.answers.find(({ value }) => value);
    if (sample) agrees = (await askNode(sample)).value === sample.value;
    if (agrees !== false) {
      yield batch;
      continue;
    }
    const answers: Answer<bigint>[] = [];
    for await (const answer of mapAhead(batch.answers, REQUESTS_IN_FLIGHT, askNode)) {
      answers.push(answer);
    }
    yield { answers, end: batch.end };
  }
}
