// Counts the JSON that crosses the network.
import { useSyncExternalStore } from "react";

const RECENT = 48;

interface Traffic {
  readonly requests: number;
  readonly sent: number;
  readonly received: number;
  /** The last requests, each with its bytes both ways. */
  readonly recent: readonly { id: number; bytes: number }[];
}

let traffic: Traffic = { requests: 0, sent: 0, received: 0, recent: [] };
const listeners = new Set<() => void>();

export const meteredFetch: typeof fetch = async (url, init) => {
  const response = await fetch(url, init);
  const sent = new Blob([String(init?.body)]).size;
  const received = (await response.clone().blob()).size;
  traffic = {
    requests: traffic.requests + 1,
    sent: traffic.sent + sent,
    received: traffic.received + received,
    recent: [...traffic.recent, { id: traffic.requests, bytes: sent + received }].slice(-RECENT),
  };
  for (const listener of listeners) listener();
  return response;
};

function subscribe(listener: () => void) {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

export const useTraffic = () => useSyncExternalStore(subscribe, () => traffic);
