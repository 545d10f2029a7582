import * as Abi from "@ethin/abi";
import * as Eth from "@ethin/effect";
import type { Log, Receipt, Transaction } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import type { CallData } from "@ethin/primitives/CallData";
import type { Hash } from "@ethin/primitives/Hash";
import type { Uint256 } from "@ethin/primitives/Uint";
import type { Wei } from "@ethin/primitives/Wei";
import { type Config, Effect, Layer, type Result, Schedule, Schema } from "effect";
import { expectTypeOf } from "vitest";

type Undelivered = Eth.TransportError | Eth.RateLimitError;
type Failed = Undelivered | Eth.ProviderResponseError;
type Read<A, E = Failed> = Effect.Effect<A, E, Eth.ProviderService>;
declare function success<A>(effect: Effect.Effect<A, unknown, unknown>): A;
declare const address: Address;
declare const hash: Hash;

expectTypeOf(Schema.decodeUnknownSync(Eth.Address.Hex)("")).toEqualTypeOf<Address>();
expectTypeOf(Schema.decodeUnknownSync(Eth.Hash.Hex)("")).toEqualTypeOf<Hash>();
expectTypeOf(Schema.decodeUnknownSync(Eth.CallData.Hex)("")).toEqualTypeOf<CallData>();
expectTypeOf(Schema.decodeSync(Eth.Uint.Uint256)(1n)).toEqualTypeOf<Uint256>();
expectTypeOf(Schema.decodeSync(Eth.Wei.FromEther)("1")).toEqualTypeOf<Wei>();
expectTypeOf(Schema.encodeSync(Eth.Address.Hex)(address)).toEqualTypeOf<string>();
// @ts-expect-error: a hash is not an address
Schema.encodeSync(Eth.Address.Hex)(hash);

expectTypeOf(Eth.getBlockNumber()).toEqualTypeOf<Read<bigint>>();
expectTypeOf(Eth.getBalance(address)).toEqualTypeOf<Read<Wei>>();
expectTypeOf(Eth.getLogs({ address: "0x" })).toEqualTypeOf<Read<Log[]>>();
expectTypeOf(success(Eth.getBlock()).number).toEqualTypeOf<bigint>();
expectTypeOf(success(Eth.getBlock({ blockNumber: 1 })).number).toEqualTypeOf<bigint>();
expectTypeOf(success(Eth.getBlock({ includeTransactions: true })).number).toEqualTypeOf<bigint>();
expectTypeOf(success(Eth.getBlock("pending")).number).toEqualTypeOf<bigint | null>();
expectTypeOf(success(Eth.getBlock({ blockTag: "pending" })).number).toEqualTypeOf<bigint | null>();
expectTypeOf(success(Eth.getBlock(1n)).transactions).toEqualTypeOf<Hash[]>();
expectTypeOf(success(Eth.getBlock(1n, true)).transactions).toEqualTypeOf<Transaction[]>();
expectTypeOf(success(Eth.getBlock({ includeTransactions: true })).transactions).toEqualTypeOf<
  Transaction[]
>();
// @ts-expect-error: the provider is missing
Effect.runPromise(Eth.getBlockNumber());

expectTypeOf(
  Eth.getBlockNumber().pipe(
    Eth.withTimeout("5 seconds"),
    Eth.withRetrySchedule(Schedule.exponential("1 second").pipe(Schedule.jittered)),
    Eth.withTracing(true),
    Eth.RateLimiter.withCost(2),
  ),
).toEqualTypeOf<Read<bigint>>();

expectTypeOf(Eth.sendTransaction({ to: address })).toEqualTypeOf<
  Effect.Effect<Hash, Failed | Eth.SignerError, Eth.ProviderService | Eth.SignerService>
>();
expectTypeOf(Eth.waitForTransactionReceipt(hash)).toEqualTypeOf<
  Read<Receipt, Failed | Eth.WaitForTransactionReceiptError>
>();

const abi = Abi.from([
  "function balanceOf(address) view returns (uint256)",
  "function symbol() view returns (string)",
  "function transfer(address, uint256) returns (bool)",
  "function deposit() payable",
  "function deposit(uint256)",
  "event Transfer(address indexed from, address indexed to, uint256 value)",
]);
const bound = Eth.Contract(address, abi);
const token = success(bound);

expectTypeOf(Effect.flatMap(bound, ({ read }) => read.balanceOf(address))).toEqualTypeOf<
  Read<bigint, Undelivered | Eth.ContractCallError>
>();
expectTypeOf(token.write.transfer(address, 1n)).toEqualTypeOf<
  Effect.Effect<Hash, Undelivered | Eth.ContractWriteError | Eth.SignerError, Eth.SignerService>
>();
expectTypeOf(token.simulate.transfer(address, 1n)).toEqualTypeOf<
  Effect.Effect<Eth.Simulation<boolean>, Undelivered | Eth.ContractCallError | Eth.SignerError>
>();
expectTypeOf(Eth.writeContract(success(token.simulate.deposit()).request)).toEqualTypeOf<
  Effect.Effect<Hash, Eth.WriteError, Eth.SignerService | Eth.ProviderService>
>();
// @ts-expect-error: it is a view
Eth.writeContract({ address, abi, functionName: "symbol" });
expectTypeOf(success(token.getEvents({ eventName: "Transfer" }))[0]?.args.value).toEqualTypeOf<
  bigint | undefined
>();
token.write.deposit({ value: 1n });
token.write.deposit(1n, { gas: 1n });
// @ts-expect-error: it is not payable
token.write.transfer(address, 1n, { value: 1n });
// @ts-expect-error: it is not a view
token.read.transfer(address, 1n);
// @ts-expect-error: the argument is not an address
token.read.balanceOf(true);

declare const source: Abi.AbiSource;
expectTypeOf(success(Eth.Contract(address, source)).read.anything?.(1)).toEqualTypeOf<
  Effect.Effect<unknown, Eth.ReadError> | undefined
>();

const contracts = [
  { address, abi, functionName: "balanceOf", args: [address] },
  { address, abi, functionName: "symbol" },
] as const;
expectTypeOf(Eth.multicall({ contracts })).toEqualTypeOf<
  Read<[Result.Result<bigint, Eth.ContractCallError>, Result.Result<string, Eth.ContractCallError>]>
>();
expectTypeOf(Eth.multicall({ contracts, allowFailure: false })).toEqualTypeOf<
  Read<[bigint, string], Failed | Eth.ContractCallError>
>();
// @ts-expect-error: there is no such function
Eth.multicall({ contracts: [{ address, abi, functionName: "name" }] });

const Contracts = Eth.ContractRegistry({ token: { address, abi } });
expectTypeOf(success(success(Contracts.get("token")).read.symbol())).toEqualTypeOf<string>();
// @ts-expect-error: there is no such contract
Contracts.get("dai");

const Live = Eth.Provider.pipe(Layer.provide(Eth.HttpTransport("")));
expectTypeOf(Live).toEqualTypeOf<Layer.Layer<Eth.ProviderService>>();
expectTypeOf(Contracts.pipe(Layer.provide(Live))).toEqualTypeOf<
  Layer.Layer<Eth.ContractRegistryService>
>();
expectTypeOf<Layer.Error<typeof Eth.MainnetProvider>>().toEqualTypeOf<Config.ConfigError>();
expectTypeOf(Eth.LocalSigner("")).toEqualTypeOf<Layer.Layer<Eth.SignerService, Eth.SignerError>>();

const limiter = success(Eth.RateLimiter.make({ limit: 1, window: "1 second" }));
expectTypeOf(limiter(Effect.succeed(1))).toEqualTypeOf<Effect.Effect<number, Eth.RateLimitError>>();
// @ts-expect-error: a limit needs an interval
Eth.DefaultRateLimiter({ global: { limit: 1 } });
