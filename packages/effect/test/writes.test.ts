import * as Core from "@ethin/contract";
import { localSigner } from "@ethin/contract/signer";
import * as Eth from "@ethin/effect";
import { deployToken, tokenArtifact } from "@ethin/testkit/deploy";
import { startAnvil } from "@ethin/testkit/node";
import { startProxy } from "@ethin/testkit/proxy";
import { Effect, Layer } from "effect";
import { afterAll, beforeEach, describe, expect, it } from "vitest";
import { failure, live, run } from "./helpers.js";

const node = await startAnvil();
const proxy = await startProxy(node.url);
afterAll(() => Promise.all([node.stop(), proxy.stop()]));
beforeEach(() => proxy.use());

const key = `0x${"13".repeat(32)}`;
const account = `${localSigner(key).address}`;
await node.rpc("anvil_setBalance", account, `0x${"f".repeat(20)}`);
const layer = live(proxy.url, { retry: false });
const local = Eth.LocalSigner(key);
const to = node.accounts[2];
const token = tokenArtifact();
const vote = {
  domain: { name: "Ballot", chainId: 31337 },
  types: { Vote: [{ name: "proposal", type: "uint256" }] },
  primaryType: "Vote",
  message: { proposal: 7n },
};

describe.each([
  ["LocalSigner", local, account],
  ["Signer()", Eth.Signer(), node.accounts[0].toLowerCase()],
])("%s", (_, signer, address) => {
  it("deploys, and says why a constructor would revert", async () => {
    const deploy = (holder) => Eth.deployContract({ ...token, args: ["T", 18, [holder], [5n]] });
    const hash = await run(deploy(to), signer, layer);
    const { contractAddress } = await run(Eth.waitForTransactionReceipt(hash), layer);
    expect(await node.rpc("eth_getCode", `${contractAddress}`, "latest")).not.toBe("0x");
    expect(await failure(deploy(`0x${"00".repeat(20)}`), signer, layer)).toMatchObject({
      _tag: "SignerError",
      cause: { revert: { errorName: "ERC20InvalidReceiver" } },
    });
  });

  it("signs and verifies", async () => {
    const program = Effect.gen(function* () {
      const signature = yield* Eth.signMessage({ message: "0x12" });
      const typed = yield* Eth.signTypedData(vote);
      return yield* Effect.all([
        Eth.verifyMessage({ address, message: "0x12", signature }),
        Eth.verifyMessage({ address, message: { raw: "0x12" }, signature }),
        Eth.verifyTypedData({ address, ...vote, signature: typed }),
      ]);
    });
    expect(await run(program, signer, layer)).toEqual([true, false, true]);
    const elsewhere = Eth.signTypedData({ ...vote, domain: { chainId: 1 } });
    expect((await failure(elsewhere, signer, layer))._tag).toBe("SignerError");
  });

  it("is given by yield* Signer, as in Voltaire", async () => {
    const program = Effect.gen(function* () {
      const signer = yield* Eth.Signer;
      const hash = yield* signer.sendTransaction({ to, value: 1n, gas: 30_000n });
      const signature = yield* signer.signMessage("0xAB");
      const isValid = yield* Eth.verifyMessage({ address, message: { raw: "0xab" }, signature });
      const { gas } = yield* Eth.request("eth_getTransactionByHash", [`${hash}`]);
      return [`${yield* signer.getAddress()}`, gas, isValid];
    });
    expect(await run(program, signer, layer)).toEqual([address, "0x7530", true]);
  });
});

it.each([
  ["a local signer", Eth.LocalSigner(`0x${"01".repeat(32)}`)],
  [
    "a user's own service",
    Layer.succeed(Eth.SignerService, { sendTransaction: () => Effect.die("sent") }),
  ],
])("refuses gasLimit by name, for %s", async (_, signer) => {
  const send = Effect.flatMap(Eth.Signer, (each) =>
    each.sendTransaction({ to: `0x${"22".repeat(20)}`, gasLimit: 30_000n }),
  );
  const error = await failure(send, signer, layer);
  expect(error._tag).toBe("SignerError");
  expect(error.message).toMatch(/gasLimit.*replaced by gas/);
});

it("fails with a tag when a user's own service cannot sign", async () => {
  const own = Layer.succeed(Eth.SignerService, { sendTransaction: () => Effect.die("unused") });
  for (const effect of [Eth.signMessage({ message: "" }), Eth.signTypedData(vote)]) {
    expect((await failure(effect, own, layer))._tag).toBe("SignerError");
  }
});

it("does not report a wallet's send that timed out as a refusal", async () => {
  const error = { code: -32000, message: "upstream request timed out" };
  proxy.use({ item: ({ method }) => (method === "eth_sendTransaction" ? { error } : undefined) });
  const deployment = Eth.deployContract({ ...token, args: ["T", 18, [], []] });
  const write = Eth.writeContract({
    address: await deployToken(node, { symbol: "T", holders: [], amounts: [] }),
    abi: token.abi,
    functionName: "approve",
    args: [to, 1n],
    gas: 50_000n,
  });
  for (const effect of [Eth.sendTransaction({ to }), deployment, write]) {
    const failed = await failure(effect, Eth.Signer(), layer);
    expect([failed._tag, Eth.isRetryable(failed)]).toEqual(["TransportError", false]);
  }
});

it("gives the hash and nonce of an uncertain send, and then its replacement", async () => {
  const isSend = ({ calls }) => calls[0].method === "eth_sendRawTransaction";
  proxy.use({ request: (exchange) => (isSend(exchange) ? { status: 504 } : undefined) });
  const uncertain = await failure(Eth.sendTransaction({ to, value: 1n }), local, layer);
  expect(uncertain.cause).toBeInstanceOf(Core.UncertainSendError);
  expect(JSON.parse(JSON.stringify(uncertain)).nonce).toBe(`${uncertain.nonce}`);
  proxy.use();
  const cancel = Eth.sendTransaction({ to: account, nonce: uncertain.nonce });
  const transactionHash = await run(cancel, local, layer);
  expect(await failure(Eth.waitForTransactionReceipt(uncertain.hash), layer)).toMatchObject({
    _tag: "WaitForTransactionReceiptError",
    reason: "cancelled",
    receipt: { transactionHash },
  });
});
