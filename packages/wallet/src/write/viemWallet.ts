import type { Eip1193Provider, RequestArguments } from "@ethin/jsonrpc";
import { bareWallets } from "./doubt.js";

/** The part of viem's wallet client that is used here. */
interface WalletClient extends Eip1193Provider {
  readonly account?: { readonly type: string; readonly address: string } | undefined;
  readonly chain?: unknown;
  sendTransaction(transaction: object): Promise<string>;
  signMessage(options: object): Promise<string>;
  signTypedData(typedData: object): Promise<string>;
}

const BIGINTS = ["value", "gas", "gasPrice", "maxFeePerGas", "maxPriorityFeePerGas"];

/** The address of the account that a viem wallet client was made with. */
export const accountOf = (wallet: Eip1193Provider) => (wallet as WalletClient).account?.address;

/**
 * A viem wallet client's `request` goes straight to its transport, which does not hold the key of a
 * local account. For such a client, this answers a wallet's methods with the client's own.
 */
export function toWalletProvider(wallet: Eip1193Provider): Eip1193Provider {
  const client = wallet as WalletClient;
  if (client.account?.type !== "local") return wallet;
  function request(args: RequestArguments): Promise<unknown> {
    const [first, second] = (args.params ?? []) as [Record<string, string>, string];
    switch (args.method) {
      case "eth_sendTransaction":
        return client.sendTransaction({ ...fromWire(first), chain: client.chain ?? null });
      case "personal_sign":
        return client.signMessage({ message: { raw: first } });
      case "eth_signTypedData_v4":
        return client.signTypedData(JSON.parse(second));
      default:
        return client.request(args as never);
    }
  }
  const provider = { request };
  bareWallets.add(provider);
  return provider;
}

function fromWire({ from, chainId, nonce, ...fields }: Record<string, string>): object {
  const amounts = BIGINTS.flatMap((name) => (fields[name] ? [[name, BigInt(fields[name])]] : []));
  return { ...fields, ...Object.fromEntries(amounts), nonce: nonce && Number(nonce) };
}
