import * as Abi from "@ethin/abi";
import type { Eip1193Provider } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import type { Hash } from "@ethin/primitives/Hash";
import type { Hex } from "@ethin/primitives/Hex";
import {
  deployContract,
  providerSigner,
  type Signer,
  sendTransaction,
  signMessage,
  signTypedData,
  type TypedDataTypes,
  verifyTypedData,
} from "@ethin/wallet";
import { expectTypeOf } from "vitest";

declare const provider: Eip1193Provider;
declare const address: Address;
declare const hash: Hash;
const signer = providerSigner();

// A signer that only sends is still a signer.
const own: Signer = { getAddress: async () => address, sendTransaction: async () => hash };
expectTypeOf(await sendTransaction(provider, { signer: own, to: address })).toEqualTypeOf<Hash>();
// @ts-expect-error A deployment says `to: null`.
sendTransaction(provider, { signer, data: "0x00" });
// @ts-expect-error The recipient may be missing.
sendTransaction(provider, { signer, to: [address][1], data: "0x00" });
sendTransaction(provider, { signer, to: null, data: "0x00" });

const token = {
  signer,
  abi: Abi.from(["constructor(string, uint256)"]),
  bytecode: "0x00",
} as const;
expectTypeOf(await deployContract(provider, { ...token, args: ["T", 1n] })).toEqualTypeOf<Hash>();
// @ts-expect-error The arguments are missing.
deployContract(provider, token);
// @ts-expect-error The supply is a bigint.
deployContract(provider, { ...token, args: ["T", "1"] });
const plain = { ...token, abi: Abi.from(["function f()"]) };
deployContract(provider, plain);
// @ts-expect-error There is no constructor to take them.
deployContract(provider, { ...plain, args: [1n] });
// An ABI that was loaded at run time takes any arguments.
deployContract(provider, { ...token, abi: [] as Abi.Abi, args: [1n] });
deployContract(provider, { ...token, abi: JSON.parse("[]"), args: [1n] });
const fromJson = [{ type: "constructor", inputs: [{ name: "a", type: "uint256" }] }];
deployContract(provider, { ...token, abi: fromJson, args: [1n] });

expectTypeOf(await signMessage(provider, { signer, message: "" })).toEqualTypeOf<Hex>();

const mail = {
  types: {
    Mail: [
      { name: "to", type: "Person[][2]" },
      { name: "fee", type: "uint256" },
    ],
    Person: [
      { name: "wallet", type: "address" },
      { name: "friends", type: "Person[]" },
    ],
  },
  primaryType: "Mail",
} as const;
const message = { to: [[{ wallet: address, friends: [] }], []], fee: 1n };
expectTypeOf(await signTypedData(provider, { signer, ...mail, message })).toEqualTypeOf<Hex>();
// @ts-expect-error The fee is missing.
signTypedData(provider, { signer, ...mail, message: { to: [] } });
// @ts-expect-error A wallet is an address.
signTypedData(provider, { ...mail, message: { fee: 1n, to: [[{ wallet: 1, friends: [] }]] } });
// @ts-expect-error There is no such struct.
signTypedData(provider, { signer, ...mail, primaryType: "Male", message });
// @ts-expect-error The fee is a bigint.
verifyTypedData(provider, { address, signature: "0x", ...mail, message: { ...message, fee: "" } });
declare const types: TypedDataTypes;
signTypedData(provider, { signer, types, primaryType: "Any", message });
