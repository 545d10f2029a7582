import type { Address } from "@ethin/primitives/Address";
import type { Gwei } from "@ethin/primitives/Gwei";
import type { Hash } from "@ethin/primitives/Hash";
import type { Wei } from "@ethin/primitives/Wei";
import { BrowserProvider, type Eip1193Provider as EthersProvider } from "ethers";
import { custom, type EIP1193Provider, type PublicClient, type WalletClient } from "viem";
import { expectTypeOf } from "vitest";
import * as Rpc from "../src/index.js";

const { Debug, Eth } = Rpc;
declare const address: Address;
declare const hash: Hash;
declare const gwei: Gwei;
declare const provider: Rpc.Provider;
declare const client: PublicClient;
declare const wallet: EIP1193Provider;
declare const ethers: EthersProvider;

// @ts-expect-error a string is not an Address
Eth.GetBalanceRequest("0xd8da6bf26964af9d7eed9e03e53415d37aa96045", "latest");
// @ts-expect-error an Address is not a Hash
Eth.GetBlockByHashRequest(address);
// @ts-expect-error a Hash is not an Address
Eth.CallRequest({ to: hash });
// @ts-expect-error an Address is not a block
Eth.GetBalanceRequest(address, address);
// @ts-expect-error not a tag
Eth.GetBalanceRequest(address, "newest");
// @ts-expect-error this method takes no hash
Eth.GetBlockByNumberRequest({ blockHash: hash });
// @ts-expect-error a hash or a range
Eth.GetLogsRequest({ blockHash: hash, fromBlock: 1n });
// @ts-expect-error fees are in wei
Eth.SendTransactionRequest({ gasPrice: gwei });

const balance = Eth.GetBalanceRequest(address, { blockHash: hash, requireCanonical: true });
expectTypeOf(balance.method).toEqualTypeOf<"eth_getBalance">();
expectTypeOf<Rpc.ResultOf<typeof balance>>().toEqualTypeOf<`0x${string}`>();
expectTypeOf(await provider.request(balance)).toEqualTypeOf<`0x${string}`>();
expectTypeOf(await Rpc.request(client, Eth.GetLogsRequest({}))).toEqualTypeOf<Rpc.WireLog[]>();
expectTypeOf(await provider.request({ method: "custom_method" })).toBeUnknown();
expectTypeOf(
  await provider.request(Debug.TraceTransactionRequest(hash)),
).toEqualTypeOf<Rpc.OpcodeTrace>();
expectTypeOf(
  await provider.request(Debug.TraceTransactionRequest(hash, { tracer: "callTracer" })),
).toBeUnknown();

const full = Rpc.parseBlock(await provider.request(Eth.GetBlockByNumberRequest("latest", true)));
expectTypeOf(full).toEqualTypeOf<Rpc.Block<Rpc.Transaction> | null>();
expectTypeOf(full?.transactions[0]?.value).toEqualTypeOf<Wei | undefined>();
const light = Rpc.parseBlock(await provider.request(Eth.GetBlockByHashRequest(hash)));
expectTypeOf(light).toEqualTypeOf<Rpc.Block<Hash> | null>();
const pending = Rpc.parseBlock(await provider.request(Eth.GetBlockByNumberRequest("pending")));
expectTypeOf(pending).toEqualTypeOf<Rpc.Block<Hash, null> | null>();
const receipt = await provider.request(Eth.GetTransactionReceiptRequest(hash));
expectTypeOf(Rpc.parseReceipt(receipt)).toEqualTypeOf<Rpc.Receipt | null>();
if (receipt) expectTypeOf(Rpc.parseReceipt(receipt)).toEqualTypeOf<Rpc.Receipt>();
expectTypeOf([receipt].map(Rpc.parseReceipt)).toEqualTypeOf<(Rpc.Receipt | null)[]>();

// Other libraries take our requests and our provider.
client.request(balance);
client.request(Eth.BlockNumberRequest());
wallet.request(Eth.SendTransactionRequest({ to: address, value: 1n }));
ethers.request(balance);
custom(provider);
new BrowserProvider(provider);

// And we take theirs. Hardhat declares its provider as the last one here.
expectTypeOf<
  PublicClient | WalletClient | EIP1193Provider | EthersProvider | Rpc.Provider
>().toExtend<Rpc.Eip1193Provider>();
expectTypeOf<{
  request(args: {
    readonly method: string;
    readonly params?: readonly unknown[] | object;
  }): Promise<unknown>;
}>().toExtend<Rpc.Eip1193Provider>();
