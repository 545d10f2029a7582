import { type ReactNode, useState } from "react";
import { explain, formatChange } from "../format.js";
import type { Pool } from "../reads.js";

export function Card(props: { title: string; aside?: ReactNode; children: ReactNode }) {
  return (
    <section className="card" aria-label={props.title}>
      <div className="card-head">
        <h2>{props.title}</h2>
        {props.aside}
      </div>
      {props.children}
    </section>
  );
}

export function Token({ pool }: { pool: Pool }) {
  const hue = Number(BigInt(pool.token) % 360n);
  return (
    <span className="token">
      <span className="coin" style={{ background: `oklch(0.55 0.12 ${hue})` }} aria-hidden>
        {pool.symbol.slice(0, 2)}
      </span>
      <b>{pool.symbol}</b>
      <span className="muted wide">{pool.name}</span>
    </span>
  );
}

/** Lights up whenever its text changes. */
export function Live({ children: text }: { children: string }) {
  const [first] = useState(text);
  return (
    <span key={text} className={text === first ? undefined : "changed"}>
      {text}
    </span>
  );
}

export function Change({ now, before }: { now: bigint; before: bigint }) {
  const tone = now > before ? "up" : now < before ? "down" : "muted";
  return <span className={tone}>{formatChange(now, before)}</span>;
}

export function Alert({ error }: { error: Error | null | undefined }) {
  if (!error) return null;
  return (
    <p className="notice bad" role="alert">
      {explain(error)}
    </p>
  );
}
