import { walletSigner } from "@ethin/contract";
import { localSigner } from "@ethin/contract/signer";
import * as Ethin from "@ethin/effect";
import { useProbe } from "@ethin/testkit/probe";
import { NOBODY } from "@ethin/testkit/values";
import { Context, Effect } from "effect";
import { describe, expect, it, vi } from "vitest";

const { node, abi, address } = await useProbe("anvil");
const run = (effect, signer) =>
  Effect.runPromise(
    effect.pipe(
      Effect.provide(signer),
      Effect.provide(Ethin.Provider),
      Effect.provide(Ethin.HttpTransport(node.url)),
    ),
  );

function failingWallet(error) {
  const send = vi.fn(() => Promise.reject(error));
  const request = ({ method, params }) =>
    /sign|send/.test(method) ? send() : node.rpc(method, ...params);
  return { send, signer: Ethin.Signer(walletSigner({ request })) };
}

it.each(
  [
    Ethin.sendTransaction({ to: NOBODY }),
    Ethin.writeContract({ abi, address, functionName: "pay" }),
    Ethin.deployContract({ abi: [], bytecode: "0x00" }),
    Ethin.signMessage({ message: "Log in" }),
  ].map((effect) => [effect]),
)("gives a user's rejection the code 4001 (%#)", async (effect) => {
  const { signer } = failingWallet({ code: 4001, message: "No." });
  expect((await run(Effect.flip(effect), signer)).code).toBe(4001);
});

it("does not ask a wallet beside the provider again after a lost answer", async () => {
  const { send, signer } = failingWallet(new TypeError("The port was closed."));
  const retried = Effect.retry(Ethin.sendTransaction({ to: NOBODY }), { times: 2 });
  expect((await run(Effect.flip(retried), signer))._tag).toBe("TransportError");
  expect(send).toHaveBeenCalledTimes(1);
});

it("hands a local signer its options", async () => {
  const onSigned = vi.fn();
  const hash = await run(
    Ethin.sendTransaction({ to: NOBODY }),
    Ethin.LocalSigner(node.keys[1], { onSigned }),
  );
  expect(onSigned).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ hash }));
});

describe.each([
  ["LocalSigner", (options) => Ethin.LocalSigner(node.keys[2], options)],
  ["Signer", (options) => Ethin.Signer(localSigner(node.keys[2], options))],
])("an effect that onSigned returns, under %s", (_, layerOf) => {
  const count = () => node.rpc("eth_getTransactionCount", node.accounts[2], "pending");
  const sends = [
    [Ethin.sendTransaction({ to: NOBODY })],
    [Ethin.writeContract({ abi, address, functionName: "pay" })],
  ];

  it.each(sends)("runs with the fiber's services, before the send (%#)", async (send) => {
    const Store = Context.Service("Store");
    const onSigned = ({ hash }) =>
      Effect.gen(function* () {
        (yield* Store).push([hash, yield* Effect.promise(count)]);
      });
    const [stored, before] = [[], await count()];
    const hash = await run(Effect.provideService(send, Store, stored), layerOf({ onSigned }));
    expect(stored).toEqual([[hash, before]]);
  });

  it("is run when an async function returns it", async () => {
    const stored = [];
    const onSigned = async ({ hash }) => Effect.sync(() => stored.push(hash));
    const hash = await run(Ethin.sendTransaction({ to: NOBODY }), layerOf({ onSigned }));
    expect(stored).toEqual([hash]);
  });

  it.each([Effect.fail, Effect.die])("stops the send if it fails or dies (%#)", async (end) => {
    const before = await count();
    const layer = layerOf({ onSigned: () => end(new Error("disk full")) });
    for (const [send] of sends) await expect(run(send, layer)).rejects.toThrow("disk full");
    expect(await count()).toBe(before);
  });
});
