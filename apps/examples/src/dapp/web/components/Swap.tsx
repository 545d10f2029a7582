import { useState } from "react";
import type { Address } from "viem";
import { useConnection } from "wagmi";
import { chain } from "../config.js";
import { formatAmount, formatChange, parseAmount } from "../format.js";
import { dollarsFor, type Holding, useHoldings, usePreview } from "../reads.js";
import { useSwap } from "../useSwap.js";
import { Alert, Card } from "./parts.js";
import { SwapSide } from "./SwapSide.js";

/** The swap reverts if it would give 0.5% less than its preview. */
const leastOf = (previewed: bigint) => (previewed * 995n) / 1000n;

export function Swap() {
  const { address } = useConnection();
  const { holdings } = useHoldings();
  return (
    <Card title="Swap" aside={<span className="muted">Simulated before you sign</span>}>
      {address && holdings ? (
        <SwapForm key={address} account={address} holdings={holdings} />
      ) : (
        <p className="empty">{address ? "Loading…" : "Connect a wallet to swap."}</p>
      )}
    </Card>
  );
}

function SwapForm({ account, holdings }: { account: Address; holdings: Holding[] }) {
  const { chainId } = useConnection();
  const [soldId, setSoldId] = useState(holdings[0]?.pool.id);
  const [boughtId, setBoughtId] = useState(holdings[1]?.pool.id);
  const [text, setText] = useState("");
  const swap = useSwap();

  const sold = holdings.find(({ pool }) => pool.id === soldId) as Holding;
  const bought = holdings.find(({ pool }) => pool.id === boughtId) as Holding;
  const typed = parseAmount(text);
  const amount = typed ?? 0n;
  const obstacle = typed === undefined ? "Not an amount" : findObstacle(sold, bought, amount);
  const order = obstacle ? undefined : { account, sold: sold.pool, bought: bought.pool, amount };
  const { data: preview, error } = usePreview(order);

  function submit() {
    if (!order || !preview) return;
    swap.mutate({ order, minimum: leastOf(preview.received) }, { onSuccess: () => setText("") });
  }

  const worth = preview && dollarsFor(preview.received, bought.pool);
  const details = {
    "Price impact and fee": worth && formatChange(worth, dollarsFor(amount, sold.pool)),
    "Least received": preview && formatAmount(leastOf(preview.received)),
    [`${sold.pool.symbol} afterwards`]: preview && formatAmount(preview.soldLeft),
    [`${bought.pool.symbol} afterwards`]: preview && formatAmount(preview.boughtHeld),
  };

  function findBlocker(): string | undefined {
    if (swap.isPending) return "Swapping…";
    if (chainId !== chain.id) return "Wrong network";
    return preview?.received === 0n ? "Too little to swap" : obstacle;
  }

  const blocked = findBlocker();
  return (
    <form className="swap" action={submit}>
      <SwapSide label="Sell" holding={sold} holdings={holdings} onSelect={setSoldId}>
        <input
          aria-label="Amount"
          inputMode="decimal"
          placeholder="0"
          value={text}
          onChange={(event) => setText(event.target.value.trim())}
        />
      </SwapSide>
      <SwapSide label="Buy" holding={bought} holdings={holdings} onSelect={setBoughtId}>
        <output aria-label="Received" className={preview ? undefined : "muted"}>
          {preview ? formatAmount(preview.received) : "0"}
        </output>
      </SwapSide>
      <dl>
        {Object.entries(details).map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value || "–"}</dd>
          </div>
        ))}
      </dl>
      <button type="submit" className="primary" disabled={!!blocked || !preview}>
        {blocked ?? "Swap"}
      </button>
      <Alert error={error ?? swap.error} />
      {swap.isSuccess && !text && <p className="notice good">The swap is confirmed.</p>}
    </form>
  );
}

function findObstacle(sold: Holding, bought: Holding, amount: bigint): string | undefined {
  if (sold === bought) return "Choose two tokens";
  if (amount === 0n) return "Enter an amount";
  return amount > sold.balance ? `Not enough ${sold.pool.symbol}` : undefined;
}
