import { Effect, Layer } from "effect";
import {
  getBalance,
  getBlockNumber,
  HttpTransport,
  Provider,
  TestTransport,
} from "ethin/effect";
import * as Wei from "ethin/Wei";

/**
 * It names the service that it needs, and not where the answers come from.
 */
export const describeHolder = Effect.fn("describeHolder")(function* (
  holder: string,
) {
  const height = yield* getBlockNumber();
  const balance = yield* getBalance(holder, height);
  return `${Wei.toEther(balance)} ETH at block ${height}`;
});

export const Live = (url: string) =>
  Provider.pipe(Layer.provide(HttpTransport(url)));

export const Test = Provider.pipe(
  Layer.provide(
    TestTransport({
      eth_blockNumber: 7n,
      eth_getBalance: Wei.fromEther("1.5"),
    }),
  ),
);
