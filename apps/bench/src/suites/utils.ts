import { deepStrictEqual } from "node:assert";
import DataLoader from "dataloader";
import { AsyncQueue, BatchQueue } from "ethin/utils";
import PQueue from "p-queue";
import { median, raceAsync } from "../measure.js";
import { printTable } from "../report.js";
import { backlogs, measureBacklog } from "../utils/backlog.js";

const TASKS = 100_000;
const inputs = Array.from({ length: TASKS }, (_, n) => n);
const double = async (n: number) => 2 * n;
const doubleAll = async (ns: readonly number[]) => ns.map((n) => 2 * n);
const runAll = (add: (n: number) => Promise<number>) => Promise.all(inputs.map((n) => add(n)));

const queues = [1, 100].map((concurrency) => ({
  title: `AsyncQueue, concurrency ${concurrency}`,
  peerName: "p-queue",
  ethin() {
    const queue = new AsyncQueue(double, { concurrency });
    return runAll((n) => queue.add(n));
  },
  peer() {
    const queue = new PQueue({ concurrency });
    return runAll((n) => queue.add(() => double(n)));
  },
}));

const batchers = [10, 100, 1000].map((maxBatchSize) => ({
  title: `BatchQueue, batches of ${maxBatchSize}`,
  peerName: "dataloader, cache off",
  ethin() {
    const queue = new BatchQueue({ maxBatchSize, maxWaitTime: 0, processBatch: doubleAll });
    return runAll((n) => queue.add(n));
  },
  peer() {
    const loader = new DataLoader(doubleAll, { maxBatchSize, cache: false });
    return runAll((n) => loader.load(n));
  },
}));

const races = [];
for (const { title, peerName, ethin, peer } of [...queues, ...batchers]) {
  deepStrictEqual(await ethin(), await peer());
  const ms = await raceAsync({ ethin, peer });
  races.push({
    Queue: title,
    Peer: peerName,
    "ethin, ms": ms.ethin,
    "Peer, ms": ms.peer,
    "Times faster": ms.peer / ms.ethin,
  });
}
printTable("100,000 tasks", races);

const growth = [];
for (const [name, create] of Object.entries(backlogs)) {
  await measureBacklog(create, TASKS);
  const rounds: Record<"small" | "large", { ms: number; bytes: number }>[] = [];
  while (rounds.length < 3) {
    const small = await measureBacklog(create, TASKS);
    rounds.push({ small, large: await measureBacklog(create, 10 * TASKS) });
  }
  const typical = (size: "small" | "large", unit: "ms" | "bytes") =>
    median(rounds.map((round) => round[size][unit]));
  growth.push({
    Queue: name,
    "100,000, ms": typical("small", "ms"),
    "1,000,000, ms": typical("large", "ms"),
    "Time ratio": typical("large", "ms") / typical("small", "ms"),
    "100,000, MB": typical("small", "bytes") / 1e6,
    "1,000,000, MB": typical("large", "bytes") / 1e6,
    "Memory ratio": typical("large", "bytes") / typical("small", "bytes"),
  });
}
printTable("Ten times the waiting tasks", growth);
