import type { Transaction as NodeTransaction } from "@ethin/jsonrpc";
import type { Address } from "@ethin/primitives/Address";
import * as Authorization from "@ethin/signing/Authorization";
import * as Signature from "@ethin/signing/Signature";
import * as Transaction from "@ethin/signing/Transaction";
import * as TypedData from "@ethin/signing/TypedData";
import { expectTypeOf } from "vitest";

const transaction = Transaction.from("0x");
if (transaction.type === "eip7702") {
  expectTypeOf(transaction.to).toEqualTypeOf<Address>();
  transaction.authorizationList.map(Authorization.getAuthority);
}
if (transaction.r !== undefined) Signature.from(transaction);
Transaction.serialize({ ...transaction, ...Signature.from("0x") });
Transaction.getSender({} as NodeTransaction);

// @ts-expect-error Only some types have a gas price.
transaction.gasPrice;
// @ts-expect-error A deployment says `to: null`.
Transaction.from({ chainId: 1, data: "0x00" });
// @ts-expect-error It may be unsigned.
Authorization.getAuthority(Authorization.from({ chainId: 1, address: "0x", nonce: 0 }));

const types = { Vote: [{ name: "proposal", type: "uint256" }] } as const;
TypedData.hash({ types, primaryType: "Vote", message: { proposal: 1n } });
// @ts-expect-error The field is a bigint.
TypedData.hash({ types, primaryType: "Vote", message: { proposal: true } });
// @ts-expect-error There is no such struct.
TypedData.hashStruct({ types, primaryType: "Poll", message: { proposal: 1n } });
