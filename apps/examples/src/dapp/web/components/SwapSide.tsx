import type { ReactNode } from "react";
import { formatAmount } from "../format.js";
import type { Holding } from "../reads.js";

interface SwapSideProps {
  readonly label: string;
  readonly holding: Holding;
  readonly holdings: readonly Holding[];
  readonly onSelect: (poolId: bigint) => void;
  /** The amount. */
  readonly children: ReactNode;
}

export function SwapSide({ label, holding, holdings, onSelect, children }: SwapSideProps) {
  const pools = holdings.map(({ pool }) => pool).sort((a, b) => a.symbol.localeCompare(b.symbol));
  return (
    <div className="side">
      <span className="muted">{label}</span>
      <span className="muted">Balance {formatAmount(holding.balance)}</span>
      {children}
      <select
        aria-label={label}
        value={`${holding.pool.id}`}
        onChange={(event) => onSelect(BigInt(event.target.value))}
      >
        {pools.map(({ id, symbol }) => (
          <option key={id} value={`${id}`}>
            {symbol}
          </option>
        ))}
      </select>
    </div>
  );
}
