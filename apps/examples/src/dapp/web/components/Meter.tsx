import { formatBytes } from "../format.js";
import { useTraffic } from "../meter.js";
import { Card } from "./parts.js";

export function Meter() {
  const { requests, sent, received, recent } = useTraffic();
  const largest = Math.max(0, ...recent.map(({ bytes }) => bytes));
  const totals = { Requests: requests, Sent: formatBytes(sent), Received: formatBytes(received) };
  return (
    <Card title="Network" aside={<span className="muted">Since this page opened</span>}>
      <dl className="totals">
        {Object.entries(totals).map(([term, value]) => (
          <div key={term}>
            <dt>{term}</dt>
            <dd>{value}</dd>
          </div>
        ))}
      </dl>
      <div className="bars" role="img" aria-label="The sizes of the last requests">
        {recent.map(({ id, bytes }) => (
          <span
            key={id}
            title={formatBytes(bytes)}
            style={{ height: `${(100 * bytes) / largest}%` }}
          />
        ))}
      </div>
      <p className="caption muted">
        Each bar is one request with its reply. The tallest is {formatBytes(largest)}.
      </p>
    </Card>
  );
}
