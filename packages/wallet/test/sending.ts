import { http } from "@ethin/jsonrpc";
import { useProbe } from "@ethin/testkit/probe";
import { seeded } from "@ethin/testkit/random";
import { sendTransaction } from "@ethin/wallet";
import { localSigner } from "@ethin/wallet/signer";
import { beforeEach, onTestFinished, vi } from "vitest";

export const ETHER = 10n ** 18n;
export const GWEI = 10n ** 9n;
export const SEND = "eth_sendRawTransaction";

/** A script that answers every call of `method` with `reply`. */
export const answering = (method, reply) => ({
  item: (call) => (call.method === method ? reply : undefined),
});

/** Moves the clock of the waits and the signer forward. It goes on running. */
export function skipTime(ms) {
  const now = Object.getPrototypeOf(performance).now.bind(performance);
  const clock = vi.spyOn(performance, "now").mockImplementation(() => now() + ms);
  onTestFinished(() => clock.mockRestore());
}

/** A chain with the probe contract, and what makes and follows payments on it. */
export async function useWrites(name, options) {
  const { node, proxy, abi, address } = await useProbe(name, options);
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
