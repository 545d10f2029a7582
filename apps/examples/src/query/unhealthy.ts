import * as Abi from "ethin/Abi";
import type { Eip1193Provider } from "ethin/jsonrpc";
import * as Q from "ethin/query";

const abi = Abi.from([
  `struct Params {
    address loanToken; address collateralToken;
    address oracle; address irm; uint256 lltv;
  }`,
  "function idToMarketParams(bytes32 id) view returns (Params)",
  "function accrueInterest(Params)",
  "function market(bytes32 id) view returns (uint128[6])",
  "function position(bytes32, address) view returns (uint256[3])",
  "function price() view returns (uint256)",
]);

/** The borrowers of a Morpho Blue market who can be liquidated now. */
export function readUnhealthy(
  provider: Eip1193Provider,
  address: string,
  id: `0x${string}`,
  borrowers: `0x${string}`[],
) {
  const morpho = { address, abi };
  const params = Q.read({
    ...morpho,
    functionName: "idToMarketParams",
    args: [id],
  });
  const oracle = { address: Q.get(params, "oracle"), abi };
  const price = Q.read({ ...oracle, functionName: "price" });
  const market = Q.after(
    [{ ...morpho, functionName: "accrueInterest", args: [params] }],
    () => Q.read({ ...morpho, functionName: "market", args: [id] }),
  );
  // What all have borrowed, with Morpho's virtual asset and shares.
  const allAssets = Q.add(Q.get(market, 2), 1);
  const allShares = Q.add(Q.get(market, 3), 1_000_000);

  const loans = Q.map(borrowers, (borrower) => {
    const position = Q.read({
      ...morpho,
      functionName: "position",
      args: [id, borrower],
    });
    const [shares, collateral] = [Q.get(position, 1), Q.get(position, 2)];
    const worth = Q.mulDiv(collateral, price, 10n ** 36n);
    return {
      borrower,
      debt: Q.mulDiv(shares, allAssets, allShares, "up"),
      limit: Q.mulDiv(worth, Q.get(params, "lltv"), 10n ** 18n),
    };
  });
  const unhealthy = Q.filter(loans, ({ debt, limit }) => Q.gt(debt, limit));
  return Q.query(provider, {
    borrowers: Q.map(unhealthy, ({ borrower }) => borrower),
    debt: Q.sum(Q.map(unhealthy, ({ debt }) => debt)),
  });
}
