// What the editor starts with. Each is the body of a function, which gets the names of contracts.ts.

const POOLS = `const count = Q.read({
  address: factory, abi, functionName: "allPairsLength",
});
const pools = Q.map(Q.range(count), (i) => {
  const pair = Q.read({
    address: factory, abi, functionName: "allPairs", args: [i],
  });
  const ask = (address, functionName) =>
    Q.read({ address, abi, functionName });
  return {
    pair,
    reserve: Q.get(ask(pair, "getReserves"), 0),
    symbol: Q.orElse(ask(ask(pair, "token0"), "symbol"), null),
  };
});`;

const FUNDED = `${POOLS}
return Q.filter(pools, ({ reserve }) => Q.gt(reserve, 0n));`;

const LARGEST = `${POOLS}
return Q.top(pools, 5, ({ reserve }) => reserve);`;

const WALLET = `const rows = Q.map(tokens, (address) => ({
  address,
  balance: Q.read({
    address, abi, functionName: "balanceOf", args: [wallet],
  }),
}));
return Q.filter(rows, ({ balance }) => Q.gt(balance, 0n));`;

const OWNERS = `const ask = (functionName, ...args) =>
  Q.read({ address: collection, abi, functionName, args });
return Q.map(Q.range(ask("totalSupply")), (i) => {
  const id = ask("tokenByIndex", i);
  return { id, owner: ask("ownerOf", id) };
});`;

export const SAMPLES = {
  "Pools with a reserve": { code: FUNDED, isLive: false },
  "The five largest pools": { code: LARGEST, isLive: false },
  "A wallet's balances": { code: WALLET, isLive: false },
  "Owners of a collection": { code: OWNERS, isLive: false },
  "Pools, live": { code: FUNDED, isLive: true },
} as const;
