import { encodeFunctionData, encodePacked, keccak256, parseAbiItem, size } from "viem";
import { privateKeyToAccount } from "viem/accounts";
import { expect, it } from "vitest";
import { explain } from "../src/signing/explain.js";

const owner = privateKeyToAccount(`0x${"01".repeat(32)}`);
const [none, safe, batcher, multicall, token, payee] = [0, 1, 2, 3, 4, 5].map(
  (digit) => `0x${String(digit).repeat(40)}`,
);
const encode = (signature, ...args) =>
  encodeFunctionData({ abi: [parseAbiItem(`function ${signature}`)], args });
const pack = (to, value, data) =>
  encodePacked(
    ["uint8", "address", "uint256", "uint256", "bytes"],
    [0, to, value, size(data), data],
  );
const sign = (to, data) => owner.signTransaction({ chainId: 1, maxFeePerGas: 1n, to, data });

it("shows a Safe's batch that holds a multicall", async () => {
  const inner = encode("aggregate3((address,bool,bytes)[])", [
    [token, false, encode("transfer(address,uint256)", payee, 5n)],
    [token, true, "0xdeadbeef"],
  ]);
  const batch = pack(payee, 7n, "0x") + pack(multicall, 0n, inner).slice(2);
  const data = encode(
    "execTransaction(address,uint256,bytes,uint8,uint256,uint256,uint256,address,address,bytes)",
    ...[batcher, 0n, encode("multiSend(bytes)", batch), 1, 0n, 0n, 0n, none, none, "0x"],
  );
  const raw = await sign(safe, data);
  expect(explain(raw)).toEqual([
    `from ${owner.address}`,
    `hash ${keccak256(raw)}`,
    `call ${safe} with 0 wei: execTransaction`,
    `  delegatecall ${batcher} with 0 wei: multiSend`,
    `    call ${payee} with 7 wei: 0x`,
    `    call ${multicall} with 0 wei: aggregate3`,
    `      call ${token} with 0 wei: transfer ["${payee}","5"]`,
    `      call ${token} with 0 wei: 0xdeadbeef`,
  ]);
});

it("shows a batch that is cut as its bytes", async () => {
  const data = encode("multiSend(bytes)", pack(payee, 7n, "0x1234").slice(0, -2));
  expect(explain(await sign(batcher, data)).slice(2)).toEqual([
    `call ${batcher} with 0 wei: ${data}`,
  ]);
});
