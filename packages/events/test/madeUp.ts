// Watchers on a made-up chain, in made-up time.
import * as Abi from "@ethin/abi";
import { toHex } from "@ethin/primitives/Bytes";
import { forkingChain, messageProvider } from "@ethin/testkit/forkingChain";
import { afterEach, beforeEach, onTestFinished, vi } from "vitest";
import { apply } from "./eventChain.js";

export const abi = Abi.from(["event Rang(uint256 indexed tag)", "event Born(address child)"]);
export const BELL = `0x${"be".repeat(20)}`;
export const query = { address: BELL, abi, eventName: "Rang" };

const word = (value) => `0x${BigInt(value).toString(16).padStart(64, "0")}`;
const [RANG, BORN] = abi.map((item) => toHex(Abi.Event.getSelector(item)));
export const rang = (tag, address = BELL) => ({ address, topics: [RANG, word(tag)], data: "0x" });
export const born = (child) => ({ address: BELL, topics: [BORN], data: word(child) });

export function useMadeUpTime() {
  beforeEach(() => void vi.useFakeTimers());
  afterEach(() => void vi.useRealTimers());
}

export const pass = (ms) => vi.advanceTimersByTimeAsync(ms);

/** Lets time pass until the promise settles. */
export async function settle(promise) {
  let isSettled = false;
  const note = () => (isSettled = true);
  promise.then(note, note);
  while (!isSettled) await pass(10);
  return promise;
}

/** A chain that already has `height` blocks, of which the last was mined just now. */
export function chainOf(height, blockMs, logsOf = () => []) {
  const chain = forkingChain(Date.now() - height * blockMs);
  for (let n = 1; n <= height; n++) {
    chain.mine(logsOf(n), { at: Date.now() - (height - n) * blockMs });
  }
  return chain;
}

export const serve = (chain, backend = {}) => messageProvider(chain.answer, () => backend);

/** Applies what a watcher yields, until the test ends. */
export function hold(watcher) {
  const state = { values: [], error: undefined };
  onTestFinished(() => watcher.return());
  async function run() {
    for await (const value of watcher) apply(state.values, value, keyOf);
  }
  run().catch((error) => Object.assign(state, { error }));
  return state;
}

export const keyOf = ({ blockHash, logIndex, hash }) => `${hash ?? blockHash}/${Number(logIndex)}`;
export const numbersOf = (events) => events.map(({ args }) => Number(args.tag));
