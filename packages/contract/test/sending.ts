import { sendTransaction } from "@ethin/contract";
import { localSigner } from "@ethin/contract/signer";
import { seeded } from "@ethin/testkit/random";
import { compile } from "@ethin/testkit/solc";
import { beforeEach } from "vitest";
import { useChain } from "./chain.js";

export const SEND = "eth_sendRawTransaction";

export const walletArtifact = () => compile(new URL("./Writes.sol", import.meta.url), "Wallet");

export const caught = (promise) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${value}.`)),
    (error) => error,
  );

/** A script that answers every call of `method` with `reply`. */
export const answering = (method, reply) => ({
  item: (call) => (call.method === method ? reply : undefined),
});

/** A chain that mines only when told to, with a new payer and payee for each test. */
export async function usePayments() {
  const chain = await useChain({ multicall3: false });
  const { node, connect } = chain;
  const random = seeded("payments");
  const mine = () => node.rpc("evm_mine");
  await node.rpc("evm_setAutomine", false);
  beforeEach(() => node.rpc("anvil_dropAllTransactions"));

  async function setUp(options) {
    const key = random.hex(32);
    const signer = localSigner(key);
    const to = random.address();
    const provider = connect(options);
    await node.rpc("anvil_setBalance", `${signer.address}`, "0xffffffffffffffffff");
    const pay = (fields) => sendTransaction(provider, { signer, to, value: 100n, ...fields });
    async function received() {
      await mine();
      return BigInt(await node.rpc("eth_getBalance", to, "latest"));
    }
    return { key, signer, provider, to, pay, received };
  }

  /** Answers as an endpoint that shows nothing until it is mined. */
  async function hidePool({ method, params }) {
    if (method === "eth_getTransactionCount" && params[1] === "pending") {
      return { result: await node.rpc(method, params[0], "latest") };
    }
    if (method !== "eth_getTransactionByHash") return undefined;
    return (await node.rpc(method, ...params))?.blockNumber ? undefined : { result: null };
  }

  const fetchTransaction = (hash) => node.rpc("eth_getTransactionByHash", `${hash}`);
  return { ...chain, mine, setUp, hidePool, fetchTransaction };
}
