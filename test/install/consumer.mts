// A user's program. The install check copies it next to each kind of install, type-checks it and runs it.
import assert from "node:assert/strict";
import { createRequire } from "node:module";
import * as Abi from "ethin/Abi";
import { decodeResult } from "ethin/Abi/Function";
import * as Address from "ethin/Address";
import { getEvents, multicall } from "ethin/contract";
import { localSigner } from "ethin/contract/signer";
import { InvalidAddressError } from "ethin/Errors";
import * as Hash from "ethin/Hash";
import * as Rpc from "ethin/jsonrpc";
import * as Transaction from "ethin/Transaction";

const [url = "", token = "", ...holders] = process.argv.slice(2);
const abi = Abi.from(["function balanceOf(address) view returns (uint256)"]);

let bytesSent = 0;
const provider = Rpc.http(url, {
  onEvent(event) {
    if (event.type === "request") bytesSent += event.bytes;
  },
});
const balances: bigint[] = await multicall(provider, {
  contracts: holders.map((holder) => ({
    address: token,
    abi,
    functionName: "balanceOf",
    args: [Address.from(holder)],
  })),
  allowFailure: false,
});
console.log(JSON.stringify({ balances: balances.map(String), bytesSent }));

// One class and one brand, whichever subpath they come through.
assert.throws(() => decodeResult(abi[0], "0x"), Abi.AbiDecodingError);
assert.ok(Hash.is(Transaction.getSigningHash({ chainId: 1, to: Address.ZERO })));
await assert.rejects(
  multicall(provider, { contracts: [], multicallAddress: "0x" }),
  InvalidAddressError,
);
const events = Abi.from(["event Paid(uint256 amount)"]);
await assert.rejects(getEvents(provider, { address: "0x", abi: events }), InvalidAddressError);
const account: Address.Address = localSigner(`0x${"01".repeat(32)}`).address;
assert.equal(await provider.request(Rpc.Eth.GetBalanceRequest(account, "latest")), "0x0");
// @ts-expect-error the types are real, not `any`
assert.throws(() => Rpc.Eth.GetBalanceRequest(Hash.from(new Uint8Array(32))));

assert.equal(createRequire(import.meta.url)("ethin/Address").from, Address.from);
