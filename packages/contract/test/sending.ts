import { sendTransaction } from "@ethin/contract";
import { localSigner } from "@ethin/contract/signer";
import { http } from "@ethin/jsonrpc";
import { deploy } from "@ethin/testkit/deploy";
import { startProxy } from "@ethin/testkit/proxy";
import { seeded } from "@ethin/testkit/random";
import { compile } from "@ethin/testkit/solc";
import { useChain } from "@ethin/testkit/suite";
import { afterAll, beforeEach } from "vitest";

export const ETHER = 10n ** 18n;
export const GWEI = 10n ** 9n;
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

/** geth holds no keys, so a wallet stands in front of it. */
function asWallet(node) {
  const toBigInt = (quantity) => quantity && BigInt(quantity);
  return {
    async item({ method, params }) {
      if (method === "eth_accounts") return { result: node.accounts };
      if (method !== "eth_sendTransaction") return undefined;
      const { from, to, data, value, gas } = params[0];
      const transaction = { from, to, data, value: toBigInt(value), gas: toBigInt(gas) };
      return { result: await node.send(transaction) };
    },
  };
}

/**
 * A chain with the probe contract, behind a proxy that each test starts afresh. With `wallet`, the
 * proxy signs for the chain's accounts on geth too.
 */
export async function useWrites(name, { wallet = false, ...options } = {}) {
  const node = await useChain(name, { multicall3: false, ...options });
  const { abi, bytecode } = compile(new URL("./Fixtures.sol", import.meta.url), "Probe", "paris");
  const address = await deploy(node, { abi, bytecode });
  const front = wallet && name !== "anvil" && (await startProxy(node.url, asWallet(node)));
  const proxy = await startProxy((front || node).url);
  beforeEach(() => proxy.use());
  afterAll(() => Promise.all([proxy.stop(), front?.stop?.()]));

  const random = seeded("payments");
  const connect = (options) => http(proxy.url, { retry: { initialDelay: 1 }, ...options });
  const mine = () => node.mine();
  const balanceOf = async (account) => BigInt(await node.rpc("eth_getBalance", account, "latest"));
  const fetchTransaction = (hash) => node.rpc("eth_getTransactionByHash", `${hash}`);
  const nonceOf = async (hash) => Number((await fetchTransaction(hash)).nonce);

  /** A new payer with `funds`, and a new payee. The other options are those of the provider. */
  async function setUp({ funds = 100n * ETHER, ...options } = {}) {
    const key = random.hex(32);
    const signer = localSigner(key);
    const to = random.address();
    const provider = connect(options);
    await node.transact({ to: `${signer.address}`, value: funds, gas: 300_000n });
    const pay = (fields, through = provider) =>
      sendTransaction(through, { signer, to, value: 100n, ...fields });
    const received = () => mine().then(() => balanceOf(to));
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

  /** geth can only empty its pool, so the others are put back. */
  async function drop(hash) {
    if (name === "anvil") return void (await node.rpc("anvil_dropTransaction", `${hash}`));
    const senders = Object.values(await node.rpc("txpool_content")).flatMap(Object.values);
    const others = senders.flatMap(Object.values).filter((each) => each.hash !== `${hash}`);
    const kept = await Promise.all(
      others.map((each) => node.rpc("eth_getRawTransactionByHash", each.hash)),
    );
    await node.emptyPool();
    for (const signed of kept) await node.rpc(SEND, signed);
  }

  const helpers = { connect, mine, setUp, hidePool, drop, balanceOf, fetchTransaction, nonceOf };
  return { node, proxy, abi, address, ...helpers };
}

/** The same, on a chain that mines only when told to, and whose pool forgets what it drops. */
export async function usePayments(name, { geth = [], ...options } = {}) {
  const flags = ["--txpool.nolocals", ...geth];
  const writes = await useWrites(name, { automine: false, geth: flags, ...options });
  beforeEach(() => writes.node.emptyPool());
  return writes;
}
