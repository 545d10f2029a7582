import { blockTimes, chainOfTimes } from "@ethin/testkit/timeChain";
import { blockAt } from "ethin/jsonrpc";
import { printTable } from "../report.js";

const CHAINS = {
  slots: "slots of 12 s, 1% missed",
  mined: "mined at random, every 13 s",
} as const;

export async function printDates(): Promise<void> {
  const rows = [];
  for (const [kind, name] of Object.entries(CHAINS)) {
    const times = blockTimes(kind as keyof typeof CHAINS, 400);
    const chain = chainOfTimes(times);
    let forgetful = 0;
    for (let day = 10; day < 375; day++) {
      const date = new Date(1000 * ((times[0] as number) + 86_400 * day));
      const stranger = chainOfTimes(times);
      await Promise.all([blockAt(chain, date), blockAt(stranger, date)]);
      forgetful += stranger.headers;
    }
    rows.push({
      chain: name,
      blockAt: chain.headers,
      "a new provider each time": forgetful,
      halving: 365 * Math.ceil(Math.log2(times.length)),
    });
  }
  printTable("Headers for the blocks of 365 dates, in turn", rows);
}
