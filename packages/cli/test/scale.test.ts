import { deploy } from "@ethin/testkit/deploy";
import { compile } from "@ethin/testkit/solc";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { expect, it } from "vitest";
import { ethin, scratch } from "./command.js";

const path = scratch();

const source = `pragma solidity ^0.8.24;
contract Remainder {
  uint160 private immutable divisor;
  constructor(uint160 divisor_) { divisor = divisor_; }
  function balanceOf(address holder) external view returns (uint256) {
    return uint160(holder) % divisor;
  }
}`;

// The first tile takes two of these tokens, and the second takes the other two.
const divisors = [2, 3, 5, 7];
const holders = Array.from({ length: 11_000 }, (_, i) => 100_000 + i);
const toAddress = (number) => `0x${number.toString(16).padStart(40, "0")}`;
const holderFile = path("holders.txt", holders.map(toAddress).join("\n"));

describeOn(["anvil", "geth"], "a long scan", async (name) => {
  const node = await useChain(name, { multicall3: false });
  const tokens = [];
  for (const each of divisors)
    tokens.push(await deploy(node, compile(source, "Remainder"), [each]));

  it.each([[[]], [["--skip-zero"]]])(
    "keeps every row in place over several tiles, with %j",
    async (flags) => {
      const lists = ["--tokens", tokens.join(), "--holders", holderFile];
      const { stdout } = await ethin(["scan", "--rpc", node.url, ...lists, ...flags]);
      const expected = divisors
        .flatMap((divisor, i) =>
          holders.map((holder) => `${tokens[i]},,,${toAddress(holder)},${holder % divisor},,`),
        )
        .filter((row) => flags.length === 0 || !row.endsWith(",0,,"));
      const rows = stdout.toLowerCase().trim().split("\n").slice(1);
      expect(rows).toHaveLength(expected.length);
      expect(rows.find((row, i) => row !== expected[i])).toBeUndefined();
    },
  );
});
