// The live reads of one provider. Equal ones share a watcher, which runs while anyone listens.
import type { Eip1193Provider, Provider } from "@ethin/jsonrpc";
import { endpointsOf, withEndpoints } from "@ethin/jsonrpc/internal/endpoints";
import { follow, type LiveRead, LOADING } from "./follow.js";
import type { LiveState } from "./types.js";

type Listener = (state: LiveState<unknown>) => void;

interface SharedRead {
  readonly read: LiveRead;
  readonly listeners: Set<Listener>;
  state: LiveState<unknown>;
  running?: AbortController | undefined;
}

/** A wallet has these. Other providers may not. */
type Emitter = Partial<Pick<Provider, "on" | "removeListener">>;

export class Hub {
  readonly #reads = new Map<string, SharedRead>();
  readonly #client: Eip1193Provider & Emitter;
  #provider: Eip1193Provider;

  constructor(client: Eip1193Provider) {
    this.#client = client;
    this.#provider = client;
  }

  stateOf(key: string): LiveState<unknown> {
    return this.#reads.get(key)?.state ?? LOADING;
  }

  subscribe(key: string, read: LiveRead, listener: Listener): () => void {
    if (this.#reads.size === 0) this.#client.on?.("chainChanged", this.#onChainChanged);
    const shared = this.#reads.get(key) ?? { read, listeners: new Set(), state: LOADING };
    this.#reads.set(key, shared);
    // A function of its own, since one listener may subscribe twice.
    const own: Listener = (state) => listener(state);
    shared.listeners.add(own);
    this.#settleSoon(key);
    return () => {
      shared.listeners.delete(own);
      this.#settleSoon(key);
    };
  }

  /** StrictMode leaves and joins again in one tick, and Svelte on a server joins and leaves. */
  #settleSoon(key: string): void {
    queueMicrotask(() => {
      const shared = this.#reads.get(key);
      if (!shared) return;
      if (shared.listeners.size > 0) {
        shared.running ??= this.#start(shared);
        return;
      }
      shared.running?.abort();
      this.#reads.delete(key);
      if (this.#reads.size === 0) {
        this.#client.removeListener?.("chainChanged", this.#onChainChanged);
      }
    });
  }

  #start(shared: SharedRead): AbortController {
    const running = new AbortController();
    void follow(this.#provider, shared.read, running.signal, (state) => publish(shared, state));
    return running;
  }

  /** No value of the old chain may stay, and under a new provider nor does what was learned of it. */
  readonly #onChainChanged = (): void => {
    this.#provider = { request: this.#client.request.bind(this.#client) };
    for (const [key, shared] of this.#reads) {
      shared.running?.abort();
      shared.running = undefined;
      publish(shared, LOADING);
      this.#settleSoon(key);
    }
  };
}

function publish(shared: SharedRead, state: LiveState<unknown>): void {
  shared.state = state;
  // Each in its own microtask, so that one which throws stops neither the others nor the watcher.
  for (const listener of shared.listeners) {
    queueMicrotask(() => shared.listeners.has(listener) && listener(shared.state));
  }
}

const hubs = /* @__PURE__ */ new WeakMap<object, Hub>();

const isViemClient = (client: Eip1193Provider) =>
  "uid" in client && "transport" in client && Object.hasOwn(client, "request");

/** viem batches only requests with the same signal, and ethin gives each its own. */
function withoutSignals(client: Eip1193Provider): Eip1193Provider {
  const request: Provider["request"] = (args, options) =>
    (client as Provider).request(args, { ...options, signal: undefined });
  return withEndpoints({ request }, endpointsOf(client));
}

/** wagmi gives each component its own copy of a viem client. The copies share their `request`. */
export function hubOf(client: Eip1193Provider): Hub {
  const isViem = isViemClient(client);
  const identity = isViem ? client.request : client;
  const hub = hubs.get(identity) ?? new Hub(isViem ? withoutSignals(client) : client);
  hubs.set(identity, hub);
  return hub;
}
