import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { NOBODY } from "@ethin/testkit/values";
import { SignerError, sendTransaction, waitForReceipt } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { encodeFunctionData } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { expect, it } from "vitest";
import { useWrites } from "./sending.js";

const random = seeded("authorizations");
const key = random.hex(32);
const [signer, viem] = [localSigner(key), privateKeyToAccount(key)];
const delegation = { chainId: 1, address: NOBODY, nonce: 8 };
const transaction = { chainId: 1, nonce: 7, to: NOBODY, gas: 90_000n, maxFeePerGas: 5n };

it("signs authorizations and their transactions as viem does", async () => {
  const [ours, theirs] = [
    signer.signAuthorization(delegation),
    await viem.signAuthorization(delegation),
  ];
  expect(ours).toMatchObject({ r: BigInt(theirs.r), s: BigInt(theirs.s), yParity: theirs.yParity });
  const raw = await viem.signTransaction({ ...transaction, authorizationList: [theirs] });
  for (const each of [ours, theirs]) {
    expect(signer.signTransaction({ ...transaction, authorizationList: [each] })).toBe(raw);
  }
});

const own = (change) => signer.signAuthorization({ ...delegation, ...change });

it.each([
  ["hold an authorization", []],
  ["[0] is for chain 10, not 1", [own({ chainId: 10 })]],
  ["needs nonce 8, not 7", [own({ nonce: 7 })]],
  ["[1] is the sender's own, so it needs nonce 9", [own(), own()]],
  ["no valid signature", [{ ...own(), s: 0n }]],
  ["authorizationList[0].yParity", [delegation]],
])("refuses a list that the chain would pass over: %s", (words, authorizationList) => {
  const sign = () => signer.signTransaction({ ...transaction, authorizationList });
  expect(sign).toThrow(SignerError);
  expect(sign).toThrow(words);
});

describeOn(NODES, "a transaction with an authorization", async (name) => {
  const { node, address, abi, setUp } = await useWrites(name, { anvil: ["--hardfork", "prague"] });
  const data = encodeFunctionData({ abi, functionName: "store", args: [1n, 2n] });

  it.each(["the account itself", "a sponsor"])("runs the new code, paid by %s", async (payer) => {
    const { signer, provider } = await setUp();
    const isOwn = payer !== "a sponsor";
    const account = isOwn ? signer : localSigner(random.hex(32));
    const { chainId } = node;
    const authorization = account.signAuthorization({ chainId, address, nonce: isOwn ? 1 : 0 });
    const to = account.address;
    const hash = await sendTransaction(provider, {
      signer,
      to,
      data,
      authorizationList: [authorization],
    });
    expect(await waitForReceipt(provider, hash)).toMatchObject({ type: 4n, status: 1n });
    expect(await node.rpc("eth_getCode", `${to}`, "latest")).toBe(
      `0xef0100${address.slice(2).toLowerCase()}`,
    );
    // The signer's next nonce lies past the one that its own authorization took.
    const next = await sendTransaction(provider, { signer, to: NOBODY });
    expect((await waitForReceipt(provider, next)).status).toBe(1n);
  });
});
