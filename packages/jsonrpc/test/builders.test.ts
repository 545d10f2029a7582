import * as Address from "@ethin/primitives/Address";
import { InvalidValueError } from "@ethin/primitives/Errors";
import * as Hash from "@ethin/primitives/Hash";
import { describe, expect, it } from "vitest";
import { Eth, encodeBlockParameter, encodeQuantity, Wallet } from "../src/index.js";

const ADDRESS = `0x${"ab".repeat(20)}`;
const HASH = `0x00${"cd".repeat(31)}`;
const address = Address.from(ADDRESS);
const hash = Hash.from(HASH);
const padded = (n) => `0x${n.toString(16).padStart(64, "0")}`;

describe("blocks and quantities", () => {
  it.each([
    ["safe", "safe"],
    [0n, "0x0"],
    [255, "0xff"],
    ["0x00FF", "0xff"],
    [hash, HASH],
    [HASH, HASH],
    [{ blockNumber: 16n }, { blockNumber: "0x10" }],
    [{ blockHash: hash }, { blockHash: HASH }],
    [
      { blockHash: hash, requireCanonical: false },
      { blockHash: HASH, requireCanonical: false },
    ],
  ])("encodes block %#, and leaves its wire form as it is", (block, wire) => {
    expect(encodeBlockParameter(block)).toStrictEqual(wire);
    expect(encodeBlockParameter(wire)).toStrictEqual(wire);
  });

  it.each([
    "newest",
    "12",
    "",
    "0x",
    -1n,
    1.5,
    null,
    {},
    address,
    { blockNumber: 1, blockHash: hash },
  ])("refuses bad block %#", (block) =>
    expect(() => encodeBlockParameter(block)).toThrow(InvalidValueError),
  );

  it("takes no hash where a method wants a number", () => {
    expect(Eth.GetBlockByNumberRequest({ blockNumber: 1n }).params).toEqual(["0x1", false]);
    for (const block of [hash, HASH, { blockHash: hash }]) {
      expect(() => Eth.GetBlockByNumberRequest(block)).toThrow(/a block number or one of latest/);
    }
  });

  it.each([-1n, 2n ** 256n, 2 ** 53, Number.NaN, "21", "0x", true, undefined])(
    "refuses the quantity %s",
    (value) => expect(() => encodeQuantity(value)).toThrow(InvalidValueError),
  );
});

describe("Eth", () => {
  it("returns plain data, without the parameters that were left out", () => {
    expect(Eth.BlockNumberRequest()).toStrictEqual({ method: "eth_blockNumber", params: [] });
    expect(Eth.GetBalanceRequest(address).params).toEqual([ADDRESS]);
    expect(Eth.GetBalanceRequest(address, 0n).params).toEqual([ADDRESS, "0x0"]);
  });

  it("reads a view into a larger buffer", () => {
    const view = Buffer.from(`ff${ADDRESS.slice(2)}ff`, "hex").subarray(1, 21);
    expect(Eth.GetCodeRequest(view).params).toEqual([ADDRESS]);
  });

  it("checks sizes at run time too", () => {
    expect(() => Eth.GetBalanceRequest(hash)).toThrow(/address of 20 bytes/);
    expect(() => Eth.GetBlockByHashRequest(address)).toThrow(/hash of 32 bytes/);
  });

  it("fills the places before an override", () => {
    expect(Eth.CallRequest({}, undefined, undefined, { time: 1n }).params).toEqual([
      {},
      "latest",
      {},
      { time: "0x1" },
    ]);
  });

  it("takes state overrides as pairs, a Map or an object", () => {
    const account = { balance: 1n, stateDiff: [[1n, Uint8Array.of(2)]] };
    const wire = { [ADDRESS]: { balance: "0x1", stateDiff: { [padded(1)]: padded(2) } } };
    for (const state of [
      [[address, account]],
      new Map([[address, account]]),
      { [ADDRESS]: account },
    ]) {
      expect(Eth.CallRequest({}, "latest", state).params[2]).toEqual(wire);
    }
  });

  it("sends fields that it does not know, and drops undefined ones", () => {
    const { params } = Eth.SendTransactionRequest({
      to: null,
      gas: undefined,
      feeCurrency: address,
      tip: 1n,
    });
    expect(params).toStrictEqual([{ to: null, feeCurrency: ADDRESS, tip: "0x1" }]);
  });

  it("says where a bad value stood", () => {
    const accessList = [{ address, storageKeys: [hash, "0xzz"] }];
    expect(() => Eth.CallRequest({ accessList })).toThrow(
      expect.objectContaining({
        name: "InvalidFieldError",
        path: "accessList[0].storageKeys[1]",
        message: expect.stringContaining('at accessList[0].storageKeys[1], got "0xzz"'),
      }),
    );
  });

  it("refuses what nodes would read in different ways", () => {
    expect(() => Eth.CallRequest({ data: "0x01", input: "0x02" })).toThrow(/input to equal data/);
    const call = (state) => () => Eth.CallRequest({}, "latest", state);
    expect(call([[address, { state: {}, stateDiff: {} }]])).toThrow(/not both/);
    expect(
      call([
        [address, {}],
        [address, {}],
      ]),
    ).toThrow(/each key once/);
  });

  it("keeps a filter id as the node wrote it", () => {
    expect(Eth.GetFilterChangesRequest("0x00aB").params).toEqual(["0x00aB"]);
  });
});

describe("Wallet", () => {
  const options = { symbol: "ABC", decimals: 6 };
  it.each([
    [Wallet.SwitchEthereumChainRequest(10n), [{ chainId: "0xa" }]],
    [Wallet.SwitchEthereumChainRequest({ chainId: 10 }), [{ chainId: "0xa" }]],
    [
      Wallet.AddEthereumChainRequest({ chainId: 10, chainName: "A" }),
      [{ chainId: "0xa", chainName: "A" }],
    ],
    [
      Wallet.WatchAssetRequest({ type: "ERC20", options: { address, ...options } }),
      { type: "ERC20", options: { address: ADDRESS, ...options } },
    ],
    [Wallet.RequestPermissionsRequest(), [{ eth_accounts: {} }]],
    [Wallet.GetCapabilitiesRequest(address, [1, 10n]), [ADDRESS, ["0x1", "0xa"]]],
    [
      Wallet.SendCallsRequest({ chainId: 1, calls: [{ to: address, value: 2n }] }),
      [
        {
          version: "2.0.0",
          atomicRequired: false,
          chainId: "0x1",
          calls: [{ to: ADDRESS, value: "0x2" }],
        },
      ],
    ],
  ])("builds $method", (request, params) => expect(request.params).toStrictEqual(params));
});

it("pads a slot of up to 32 bytes, and refuses a longer one", () => {
  const read = (slot) => Eth.GetStorageAtRequest(`0x${"11".repeat(20)}`, slot).params[1];
  expect(read(Uint8Array.of(1, 2))).toBe(`0x${"0102".padStart(64, "0")}`);
  expect(read(new Uint8Array(32).fill(255))).toBe(`0x${"f".repeat(64)}`);
  expect(() => read(new Uint8Array(33))).toThrow("at most 32 bytes");
});
