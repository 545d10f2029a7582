import * as Abi from "@ethin/abi";
import * as Standards from "@ethin/abi/Standards";
import * as viem from "viem";
import { expect, test } from "vitest";
import { plain } from "./support.js";

/** What decides the encoding of an item, without its names. */
const shapes = (abi) =>
  Abi.from(abi).map(({ type, name, inputs, outputs }) =>
    JSON.stringify([type, name, inputs, outputs], ["type", "components", "indexed"]).replaceAll(
      ',"indexed":false',
      "",
    ),
  );

const missing = (ours, theirs) => shapes(theirs).filter((shape) => !shapes(ours).includes(shape));

test.each([
  ["erc20Abi", Standards.erc20Abi, viem.erc20Abi],
  ["erc1155Abi", Standards.erc1155Abi, viem.erc1155Abi],
  ["erc4626Abi", Standards.erc4626Abi, viem.erc4626Abi],
  ["multicall3Abi", Standards.multicall3Abi, viem.multicall3Abi],
])("%s has every item that viem's has", (_, ours, theirs) => {
  expect(missing(ours, theirs)).toEqual([]);
});

// The ids that the standards publish for ERC-165: the selectors of an interface, joined by XOR.
test.each([
  ["erc721Abi", Standards.erc721Abi, 0x80ac58cd ^ 0x5b5e139f ^ 0x780e9d63 ^ 0x01ffc9a7],
  ["erc1155Abi", Standards.erc1155Abi, 0xd9b67a26 ^ 0x0e89341c ^ 0x01ffc9a7],
])("the functions of %s make up its interface ids", (_, abi, ids) => {
  const selectors = abi
    .filter(({ type }) => type === "function")
    .map((item) => Number(plain(Abi.Function.getSelector(item))));
  expect(selectors.reduce((all, selector) => all ^ selector)).toBe(ids);
});

test("erc721Abi has the events of viem's", () => {
  const events = viem.erc721Abi.filter(({ type }) => type === "event");
  expect(missing(Standards.erc721Abi, events)).toEqual([]);
});

test.each(Object.entries(Standards))("%s is already in the form that from gives", (_, abi) => {
  expect(Abi.from(abi)).toEqual(abi);
});
