import * as Address from "@ethin/primitives/Address";
import * as Bytecode from "@ethin/primitives/Bytecode";
import type * as Bytes from "@ethin/primitives/Bytes";
import * as Ether from "@ethin/primitives/Ether";
import * as Gwei from "@ethin/primitives/Gwei";
import * as Hash from "@ethin/primitives/Hash";
import * as Uint from "@ethin/primitives/Uint";
import * as Wei from "@ethin/primitives/Wei";
import { expectTypeOf } from "vitest";

const address = Address.from(1n);
Address.toHex(address);
expectTypeOf(address).toExtend<Bytes.Bytes>();
expectTypeOf(Address.toHex(address)).toExtend<`0x${string}`>();

// @ts-expect-error bytecode is not an address
Address.toHex(Bytecode.from("0x"));
// @ts-expect-error a hash is not an address
Address.toHex(Hash.from("0x"));
// @ts-expect-error a string is not an address
Address.toHex("0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045");
// @ts-expect-error bytes that nobody validated are not an address
Address.toHex(new Uint8Array(20));
// @ts-expect-error a slice is not an address
Address.toHex(address.slice(0, 4));

Wei.toEther(Gwei.toWei(Gwei.from("1")));
// @ts-expect-error gwei is not wei
Wei.toEther(Gwei.from("1"));
// @ts-expect-error nor can it be relabelled as wei
Wei.from(Gwei.from("1"));
// @ts-expect-error wei is not an amount of ether
Ether.from(Wei.from(1n));
// @ts-expect-error ether is not gwei
Gwei.toWei(Ether.from("1"));
// @ts-expect-error a bare bigint has no unit
Wei.toEther(1n);

expectTypeOf(Uint.from(1, 8)).toExtend<Uint.Uint256>();
expectTypeOf(Uint.from(1)).not.toExtend<Uint.Uint8>();
expectTypeOf(Uint.from(1)).not.toExtend<Wei.Wei>();
// @ts-expect-error Solidity has no uint7
Uint.from(1, 7);
