import { deploy } from "@ethin/testkit/deploy";
import { walletArtifact } from "@ethin/testkit/probe";
import { seeded } from "@ethin/testkit/random";
import { describeOn, NODES } from "@ethin/testkit/suite";
import { NOBODY } from "@ethin/testkit/values";
import {
  providerSigner,
  SignerError,
  signMessage,
  signTypedData,
  verifyMessage,
  verifyTypedData,
} from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { Signature, Wallet } from "ethers";
import { privateKeyToAccount } from "viem/accounts";
import { describe, expect, it } from "vitest";
import { randomTypedData } from "../../signing/test/randomTypedData.js";
import { answering, useWrites } from "./sending.js";

/** The key of anvil's first account. */
const KEY = "0xac0974bec39a17e36ba4a6b4d238ff944bacb478cbed5efcae784d7bf4f2ff80";
const { node, proxy, connect } = await useWrites("anvil");
const provider = connect();
const [address] = node.accounts;
const signer = localSigner(KEY);
const signers = [signer, providerSigner()];
const [viem, ethers] = [privateKeyToAccount(KEY), new Wallet(KEY)];

const vote = {
  domain: { name: "Ballot", chainId: 31337 },
  types: { Vote: [{ name: "voters", type: "address[2]" }] },
  primaryType: "Vote",
  message: { voters: [address, NOBODY] },
};

describe("signatures", () => {
  it.each([
    "",
    "hello",
    "0x1234",
    "naïve 🗳",
    new Uint8Array(0),
    seeded(1).bytes(300),
    { raw: "0x1234" },
  ])("of a message equal viem's and ethers': case %#", async (message) => {
    const bytes = message.raw ? Buffer.from(message.raw.slice(2), "hex") : message;
    const signature = await ethers.signMessage(bytes);
    const forViem = message instanceof Uint8Array ? { raw: message } : message;
    expect(await viem.signMessage({ message: forViem })).toBe(signature);
    for (const signer of signers) {
      expect(await signMessage(provider, { signer, message })).toBe(signature);
    }
    expect(await verifyMessage(provider, { address, message, signature })).toBe(true);
  });

  it("of random nested typed data equal viem's, ethers' and anvil's", async () => {
    for (let seed = 0; seed < 100; seed++) {
      const data = randomTypedData(seeded(seed));
      const signature = await signTypedData(provider, { signer, ...data });
      expect(await viem.signTypedData(data), `seed ${seed}`).toBe(signature);
      expect(await ethers.signTypedData(data.domain, data.types, data.message)).toBe(signature);
      if (seed % 4) continue;
      expect(await signTypedData(provider, { signer: address, ...data })).toBe(signature);
      expect(await verifyTypedData(provider, { address, signature, ...data })).toBe(true);
    }
  });

  it.each([
    {
      types: { Tree: [{ name: "children", type: "Tree[]" }] },
      primaryType: "Tree",
      message: { children: [{ children: [] }, { children: [{ children: [] }] }] },
    },
    { types: { "App:Vote": [], Unused: [] }, primaryType: "App:Vote", message: {} },
    { primaryType: "EIP712Domain" },
    { message: { ...vote.message, unsigned: 1 } },
    {
      types: {
        ...vote.types,
        EIP712Domain: [
          { name: "chainId", type: "uint256" },
          { name: "name", type: "string" },
        ],
      },
    },
  ])("of unusual typed data equal viem's: case %#", async (change) => {
    const data = { ...vote, ...change };
    expect(await signTypedData(provider, { signer, ...data })).toBe(await viem.signTypedData(data));
  });
});

describe("signing refuses", () => {
  const loop = { next: [] };
  loop.next.push(loop);
  const withField = (type, value) => ({
    types: { Vote: [{ name: "a", type }] },
    message: { a: value },
  });

  it.each([
    ["The domain is for chain 1, but the node is on chain 31337", { domain: { chainId: 1 } }],
    ["chainID", { domain: { chainID: 1 } }],
    ["message.voters[1]", { message: { voters: [address, "0x12"] } }],
    ["address[2]", { message: { voters: [address] } }],
    ["checksum", { message: { voters: [address, NOBODY.replace("dEaD", "DeaD")] } }],
    ["message.voters", { message: {} }],
    ["primaryType", { primaryType: "toString" }],
    ["types.Vote.a", withField("Missing[]", [])],
    ["types.Vote.a", withField("uint", 1n)],
    ["uint7", withField("uint7", 1n)],
    ["uint7", withField("uint7[]", [])],
    ["message.a", withField("uint8", 256)],
    ["message.a", withField("bool", "false")],
    ["distinct names", { types: { Vote: [...vote.types.Vote, ...vote.types.Vote] } }],
    ["levels", { types: { Vote: [{ name: "next", type: "Vote[]" }] }, message: loop }],
  ])("bad typed data: %s", async (words, change) => {
    for (const signer of signers) {
      await expect(signTypedData(provider, { signer, ...vote, ...change })).rejects.toThrow(words);
    }
    expect(proxy.calls("eth_signTypedData_v4")).toEqual([]);
  });

  it("a message that is neither text nor bytes, and a signer that only sends", async () => {
    await expect(signMessage(provider, { signer, message: 7 })).rejects.toThrow("text, bytes");
    const { getAddress, sendTransaction } = signer;
    const sender = { signer: { getAddress, sendTransaction } };
    await expect(signMessage(provider, { ...sender, message: "" })).rejects.toThrow(SignerError);
    await expect(signTypedData(provider, { ...sender, ...vote })).rejects.toThrow(SignerError);
  });
});

describeOn(NODES, "verifying", async (name) => {
  const { node, proxy, connect, address: probe } = await useWrites(name);
  const provider = connect();
  const beforeWallet = BigInt(await node.rpc("eth_blockNumber"));
  const wallet = await deploy(node, walletArtifact(), [address]);
  const message = "hello";
  const signature = await signMessage(provider, { signer, message });
  const verify = (change) => verifyMessage(provider, { address, message, signature, ...change });

  it("accepts a plain account's signature in each form, without a request", async () => {
    const { compactSerialized, yParity } = Signature.from(signature);
    for (const form of [compactSerialized, `${signature.slice(0, -2)}0${yParity}`]) {
      expect(await verify({ signature: form })).toBe(true);
    }
    expect(proxy.calls()).toEqual([]);
  });

  it("asks a contract, at the given block", async () => {
    expect(await verify({ address: wallet })).toBe(true);
    expect(await verify({ address: wallet, blockNumber: beforeWallet })).toBe(false);
    const typed = await signTypedData(provider, { signer, ...vote });
    expect(await verifyTypedData(provider, { ...vote, address: wallet, signature: typed })).toBe(
      true,
    );
    expect(await verifyTypedData(provider, { ...vote, address: wallet, signature })).toBe(false);
  });

  const ORDER = 0xfffffffffffffffffffffffffffffffebaaedce6af48a03bbfd25e8cd0364141n;
  const { r, s, v } = Signature.from(signature);
  const twin = `${r}${(ORDER - BigInt(s)).toString(16)}${v === 27 ? "1c" : "1b"}`;

  it.each([
    ["another message", { message: "hullo" }],
    ["another account", { address: NOBODY }],
    ["a signature's malleated twin", { signature: twin }],
    ["zeros", { signature: new Uint8Array(65), address: `0x${"00".repeat(20)}` }],
    ["too few bytes", { signature: "0x12" }],
    ["a contract that says no", { address: wallet, message: "hullo" }],
    ["a contract that reverts", { address: wallet, signature: "0x" }],
    ["a contract without ERC-1271", { address: probe }],
    ["the precompile that echoes its input", { address: `0x${"04".padStart(40, "0")}` }],
  ])("rejects %s", async (_, change) => {
    expect(await verify(change)).toBe(false);
  });

  it("fails, and does not say no, when the node cannot answer or is on another chain", async () => {
    const elsewhere = { ...vote, domain: { chainId: 1 }, address, signature };
    await expect(verifyTypedData(provider, elsewhere)).rejects.toThrow("for chain 1");
    proxy.use(answering("eth_call", { error: { code: -32000, message: "missing trie node" } }));
    await expect(verify({ address: wallet })).rejects.toThrow("missing trie node");
  });
});
