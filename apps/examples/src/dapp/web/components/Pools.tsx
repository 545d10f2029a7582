import { memo } from "react";
import { formatPrice, formatRoughDollars } from "../format.js";
import { type Pool, usePools } from "../reads.js";
import { Alert, Card, Change, Live, Token } from "./parts.js";

export function Pools() {
  const { data, error, isLoading } = usePools();
  const pools = data?.toSorted((a, b) => Number(b.liquidity - a.liquidity));
  return (
    <Card title="Pools" aside={pools && <span className="muted">{pools.length} pools</span>}>
      <Alert error={error} />
      {isLoading && <p className="empty">Loading…</p>}
      {pools && (
        <div className="scroll">
          <table>
            <thead>
              <tr>
                <th>Pool</th>
                <th>Price</th>
                <th className="wide">Since listing</th>
                <th>Liquidity</th>
              </tr>
            </thead>
            <tbody>
              {pools.map((pool) => (
                <Row key={pool.token} pool={pool} />
              ))}
            </tbody>
          </table>
        </div>
      )}
    </Card>
  );
}

const Row = memo(({ pool }: { pool: Pool }) => (
  <tr>
    <td>
      <Token pool={pool} />
    </td>
    <td>
      <Live>{formatPrice(pool.price)}</Live>
    </td>
    <td className="wide">
      <Change now={pool.price} before={pool.firstPrice} />
    </td>
    <td>
      <Live>{formatRoughDollars(pool.liquidity)}</Live>
    </td>
  </tr>
));
