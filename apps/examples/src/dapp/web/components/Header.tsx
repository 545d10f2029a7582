import { useConnect, useConnection, useConnectors, useDisconnect, useSwitchChain } from "wagmi";
import { chain } from "../config.js";
import { shorten } from "../format.js";
import { usePools } from "../reads.js";
import { Alert } from "./parts.js";

export function Header() {
  const { address } = useConnection();
  return (
    <header>
      <h1>
        <svg viewBox="0 0 32 32" aria-hidden="true">
          <rect width="32" height="32" rx="9" />
          <path d="M7 13q4.5-5 9 0t9 0M7 20q4.5-5 9 0t9 0" />
        </svg>
        Tidepool
      </h1>
      <ChainStatus />
      {address ? <Account address={address} /> : <Connect />}
    </header>
  );
}

function ChainStatus() {
  const { blockNumber, error } = usePools();
  return (
    <span className="pill">
      <span className={error ? "dot down" : "dot up"} />
      {error ? "Reconnecting" : chain.name}
      {blockNumber !== undefined && <span className="muted">Block {`${blockNumber}`}</span>}
    </span>
  );
}

function Connect() {
  const { mutate: connect, error, isPending } = useConnect();
  const connectors = useConnectors().filter(({ id }) => id !== "injected" || "ethereum" in window);
  const labels: Record<string, string> = { injected: "Connect wallet", mock: "Use demo wallet" };
  return (
    <>
      {connectors.map((connector, i) => (
        <button
          key={connector.uid}
          type="button"
          className={i === 0 ? "primary" : undefined}
          disabled={isPending}
          onClick={() => connect({ connector })}
        >
          {labels[connector.id] ?? connector.name}
        </button>
      ))}
      <Alert error={error} />
    </>
  );
}

function Account({ address }: { address: string }) {
  const { chainId } = useConnection();
  const { mutate: disconnect } = useDisconnect();
  const { mutate: switchChain, error } = useSwitchChain();
  return (
    <>
      {chainId !== chain.id && (
        <button
          type="button"
          className="primary"
          onClick={() => switchChain({ chainId: chain.id })}
        >
          Switch network
        </button>
      )}
      <span className="pill">{shorten(address)}</span>
      <button type="button" onClick={() => disconnect()}>
        Disconnect
      </button>
      <Alert error={error} />
    </>
  );
}
