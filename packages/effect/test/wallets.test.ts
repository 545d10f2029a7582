import { walletSigner } from "@ethin/contract";
import * as Ethin from "@ethin/effect";
import { useProbe } from "@ethin/testkit/probe";
import { NOBODY } from "@ethin/testkit/values";
import { Effect } from "effect";
import { expect, it, vi } from "vitest";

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
