import { Address, Bytecode, CallData, Gwei, Hash, Hex, Wei } from "ethin";
import * as PlainAddress from "ethin/Address";
import { expectTypeOf } from "vitest";

declare function pay(to: Address, amount: Wei): void;

const address: Address = Address("0x");
pay(address, Wei(1n));
pay(Address.parse("0x"), Gwei.toWei(Gwei("1")));
PlainAddress.toHex(address);
Address.toHex(PlainAddress.from("0x"));
address.equals(PlainAddress.from("0x"));
expectTypeOf(address.toHex()).toEqualTypeOf<Hex>();
expectTypeOf(address.toChecksummed()).toExtend<string>();
expectTypeOf(CallData.toHex(CallData("0x"))).toEqualTypeOf<Hex>();
expectTypeOf(Hex("0x")).toEqualTypeOf<Hex>();

// @ts-expect-error bytecode is not an address
pay(Bytecode("0x"), Wei(1n));
// @ts-expect-error a hash is not an address
pay(Hash("0x"), Wei(1n));
// @ts-expect-error a string is not an address
pay("0x", Wei(1n));
// @ts-expect-error a slice is not an address
pay(address.slice(), Wei(1n));
// @ts-expect-error gwei is not wei
pay(address, Gwei("1"));
// @ts-expect-error an address equals only addresses
address.equals(Hash("0x"));

expectTypeOf(CallData.encode("transfer(address,uint256)", [address, 1n])).toEqualTypeOf<CallData>();
// @ts-expect-error the signature types the arguments
CallData.encode("transfer(address,uint256)", [address, true]);
