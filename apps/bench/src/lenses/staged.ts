// Each example staged by hand with viem, in the fewest round trips. No block is pinned, to its advantage.
import { MULTICALL3 } from "@ethin/testkit/deploy";
import * as viem from "viem";

type Client = viem.PublicClient;
type Address = viem.Address;

const abi = viem.parseAbi([
  "function tickSpacing() view returns (int24)",
  "function tickBitmap(int16) view returns (uint256)",
  "function ticks(int24) view returns (uint128, int128)",
  "function idToMarketParams(bytes32) view returns ((address, address, address, address, uint256))",
  "function accrueInterest((address, address, address, address, uint256))",
  "function market(bytes32) view returns (uint128[6])",
  "function position(bytes32, address) view returns (uint256[3])",
  "function price() view returns (uint256)",
  "function quoteExactInputSingle((address, address, uint256, uint24, uint160)) returns (uint256)",
  "function balanceOf(address) view returns (uint256)",
  "function tokenOfOwnerByIndex(address, uint256) view returns (uint256)",
  "function collect((uint256, address, uint128, uint128)) returns (uint256, uint256)",
  "function multicall(bytes[]) returns (bytes[])",
  "function approve(address, uint256)",
  "function exactInputSingle((address, address, uint24, address, uint256, uint256, uint256, uint160))",
  "function getModulesPaginated(address, uint256) view returns (address[], address)",
  "function extsload(bytes32[]) view returns (bytes32[])",
]);

const call = (address: Address, functionName: string, ...args: unknown[]) => ({
  address,
  abi: abi as viem.Abi,
  functionName,
  args,
});
type Call = ReturnType<typeof call>;

const one = <Result>(client: Client, contract: Call, account?: Address) =>
  client.readContract({ ...contract, account }) as Promise<Result>;

/** A batch may hold 200 kB of inner calldata, which keeps it under geth's gas cap. */
const all = <Result>(client: Client, contracts: Call[]) =>
  client.multicall({
    contracts,
    allowFailure: false,
    batchSize: 200_000,
    multicallAddress: MULTICALL3,
  }) as Promise<Result[]>;

const range = (from: number, to: number) => Array.from({ length: to - from }, (_, i) => from + i);

export async function ticks(client: Client, pools: Address[]) {
  const spacings = await all<number>(
    client,
    pools.map((pool) => call(pool, "tickSpacing")),
  );
  const words = pools.flatMap((pool, i) => {
    const spacing = spacings[i] as number;
    const last = Math.trunc(887_272 / spacing);
    return range(-last >> 8, (last >> 8) + 1).map((word) => ({ pool, spacing, word }));
  });
  const bitmaps = await all<bigint>(
    client,
    words.map(({ pool, word }) => call(pool, "tickBitmap", word)),
  );
  const found = words.flatMap(({ pool, spacing, word }, i) =>
    range(0, 256)
      .filter((bit) => ((bitmaps[i] as bigint) >> BigInt(bit)) & 1n)
      .map((bit) => ({ pool, tick: (word * 256 + bit) * spacing })),
  );
  const infos = await all<bigint[]>(
    client,
    found.map(({ pool, tick }) => call(pool, "ticks", tick)),
  );
  return found.map(({ tick }, i) => [tick, infos[i]?.[1]]);
}

export async function unhealthy(client: Client, at: Address, id: viem.Hex, borrowers: Address[]) {
  type Params = [Address, Address, Address, Address, bigint];
  const params = await one<Params>(client, call(at, "idToMarketParams", id));
  const [, , oracle, , lltv] = params;
  const [, market, price, ...positions] = (await all(client, [
    call(at, "accrueInterest", params),
    call(at, "market", id),
    call(oracle, "price"),
    ...borrowers.map((borrower) => call(at, "position", id, borrower)),
  ])) as [unknown, [bigint, bigint, bigint, bigint], bigint, ...[bigint, bigint, bigint][]];
  const [allAssets, allShares] = [market[2] + 1n, market[3] + 1_000_000n];
  const found = positions.flatMap(([, shares, collateral], i) => {
    const debt = (shares * allAssets + allShares - 1n) / allShares;
    const limit = (((collateral * price) / 10n ** 36n) * lltv) / 10n ** 18n;
    return debt > limit ? [{ borrower: borrowers[i], debt }] : [];
  });
  return [found.map(({ borrower }) => borrower), found.reduce((sum, { debt }) => sum + debt, 0n)];
}

export async function quote(
  client: Client,
  quoter: Address,
  [first, middle, last]: readonly [Address, Address, Address],
  amount: bigint,
) {
  const hop = (...trade: [Address, Address, bigint]) =>
    one<bigint>(client, call(quoter, "quoteExactInputSingle", [...trade, 3000, 0n]));
  return hop(middle, last, await hop(first, middle, amount));
}

/** Only the owner may collect, so the last stage takes the manager's own `multicall`. */
export async function fees(client: Client, manager: Address, owner: Address) {
  const count = await one<bigint>(client, call(manager, "balanceOf", owner));
  const ids = await all<bigint>(
    client,
    range(0, Number(count)).map((i) => call(manager, "tokenOfOwnerByIndex", owner, i)),
  );
  const claims = ids.map((id) =>
    viem.encodeFunctionData(
      call(manager, "collect", [id, owner, viem.maxUint128, viem.maxUint128]),
    ),
  );
  const results = await one<viem.Hex[]>(client, call(manager, "multicall", claims), owner);
  return results.map((data, i) => [
    ids[i],
    viem.decodeFunctionResult({ abi, functionName: "collect", data }),
  ]);
}

/** Multicall3 cannot approve for the trader, so this takes `eth_simulateV1`. */
export async function gain(
  client: Client,
  router: Address,
  { trader, tokenIn, tokenOut }: Record<"trader" | "tokenIn" | "tokenOut", Address>,
  amount: bigint,
) {
  const balance = call(tokenOut, "balanceOf", trader);
  const swap = [tokenIn, tokenOut, 3000, trader, viem.maxUint64, amount, 0n, 0n];
  const steps = [call(tokenIn, "approve", router, amount), call(router, "exactInputSingle", swap)];
  const calls = [balance, ...steps, balance].map(({ address, ...rest }) => ({
    to: address,
    account: trader,
    ...rest,
  }));
  const [block] = await client.simulateBlocks({ blocks: [{ calls }] });
  const balanceAt = (step: number) => block?.calls[step]?.result as bigint;
  return balanceAt(3) - balanceAt(0);
}

export async function modules(client: Client, safe: Address) {
  const sentinel = viem.toHex(1, { size: 20 });
  const found: Address[] = [];
  let next = sentinel;
  do {
    const page = await one<[Address[], Address]>(
      client,
      call(safe, "getModulesPaginated", next, 64),
    );
    found.push(...page[0]);
    next = page[1];
  } while (next !== sentinel);
  return found;
}

/** The manager reads many slots in one call, which is cheaper than a multicall. */
export async function poolStates(client: Client, manager: Address, ids: viem.Hex[]) {
  const slots = ids.flatMap((id) => {
    const start = BigInt(viem.keccak256(viem.concat([id, viem.toHex(6, { size: 32 })])));
    return [start, start + 3n].map((slot) => viem.toHex(slot, { size: 32 }));
  });
  const words = (await one<viem.Hex[]>(client, call(manager, "extsload", slots))).map(BigInt);
  return ids.map((_, i) => {
    const [slot0, liquidity] = words.slice(2 * i) as [bigint, bigint];
    const tick = BigInt.asIntN(24, slot0 >> 160n);
    return [BigInt.asUintN(160, slot0), tick, BigInt.asUintN(24, slot0 >> 208n), liquidity];
  });
}
