import { memo, useState } from "react";
import { useConnection } from "wagmi";
import { formatAmount, formatDollars, formatPrice } from "../format.js";
import { dollarsFor, type Holding, useHoldings } from "../reads.js";
import { Alert, Card, Change, Live, Token } from "./parts.js";

const total = (amounts: bigint[]) => amounts.reduce((sum, amount) => sum + amount, 0n);

export function Portfolio() {
  const { address } = useConnection();
  const { holdings, error } = useHoldings();
  const [search, setSearch] = useState("");
  if (!holdings) {
    return (
      <Card title="Portfolio">
        <Alert error={error} />
        <p className="empty">{address ? "Loading…" : "Connect a wallet to see your tokens."}</p>
      </Card>
    );
  }

  const worth = total(holdings.map(({ value }) => value));
  const firstWorth = total(
    holdings.map(({ pool, balance }) => dollarsFor(balance, { ...pool, price: pool.firstPrice })),
  );
  const shown = holdings.filter(({ pool }) =>
    `${pool.symbol} ${pool.name}`.toLowerCase().includes(search.trim().toLowerCase()),
  );
  const searchBox = (
    <input
      type="search"
      aria-label="Search tokens"
      placeholder={`Search ${holdings.length} tokens`}
      value={search}
      onChange={(event) => setSearch(event.target.value)}
    />
  );
  return (
    <Card title="Portfolio" aside={searchBox}>
      <p className="worth">
        <strong>{formatDollars(worth)}</strong> <Change now={worth} before={firstWorth} />
      </p>
      <Alert error={error} />
      <div className="scroll tall">
        <table>
          <thead>
            <tr>
              <th>Token</th>
              <th className="wide">Price</th>
              <th>Balance</th>
              <th>Value</th>
            </tr>
          </thead>
          <tbody>
            {shown.map((holding) => (
              <Row key={holding.pool.token} {...holding} />
            ))}
          </tbody>
        </table>
        {shown.length === 0 && <p className="empty">No token matches.</p>}
      </div>
    </Card>
  );
}

/** A pool that has not changed is the same object, so its row is not rendered again. */
const Row = memo(({ pool, balance, value }: Holding) => (
  <tr>
    <td>
      <Token pool={pool} />
    </td>
    <td className="wide">
      <Live>{formatPrice(pool.price)}</Live>
    </td>
    <td>
      <Live>{formatAmount(balance)}</Live>
    </td>
    <td>
      <Live>{formatDollars(value)}</Live>
    </td>
  </tr>
));
