import { InternalError, type RpcError } from "../../errors/classes.js";
import type { Layer } from "../../errors/layers.js";
import type { RequestOptions } from "../../types/provider.js";
import type { Client } from "../client.js";
import { notify } from "../options.js";
import { serialize } from "../params.js";
import { createBackoffTimer } from "./timers.js";
import type { ReconnectOptions, SubscribeOptions } from "./types.js";

export interface Subscriber extends Omit<SubscribeOptions, "signal"> {
  onData(result: unknown, id: string): unknown;
}

interface Subscription extends Subscriber {
  readonly id: string;
  readonly params: unknown;
  /** The node's id for it, which lasts as long as the connection. */
  remoteId?: string | undefined;
  isRenewing?: boolean;
}

/** Keeps subscriptions alive across connections, under ids of our own that never change. */
export function createSubscriptions(send: Client, reconnect: ReconnectOptions) {
  const subscriptions = new Map<unknown, Subscription>();
  /** By the node's id. An entry without a subscription is one that we have asked the node to end. */
  const live = new Map<string, Subscription | undefined>();
  const renewal = createBackoffTimer(reconnect, renewAll);
  let lastId = 0;
  let unconfirmed = 0;
  let isClosed = false;

  const lost = () => [...subscriptions.values()].filter((one) => !one.remoteId && !one.isRenewing);

  async function start(subscription: Subscription, options: RequestOptions): Promise<void> {
    const request = { method: "eth_subscribe", params: subscription.params };
    unconfirmed++;
    const remoteId = await send(request, options).finally(() => unconfirmed--);
    if (!remoteId || typeof remoteId !== "string") {
      throw new InternalError("The node answered eth_subscribe without a subscription id.");
    }
    subscription.remoteId = remoteId;
    live.set(remoteId, subscription);
  }

  function dismiss(remoteId: string): void {
    live.set(remoteId, undefined);
    send({ method: "eth_unsubscribe", params: [remoteId] }, { retry: false }).catch(() => {});
  }

  async function renew(subscription: Subscription): Promise<void> {
    const isWanted = () => subscriptions.has(subscription.id);
    subscription.isRenewing = true;
    try {
      await start(subscription, { retry: false });
      if (isWanted()) notify(() => subscription.onRenew?.());
      else dismiss(subscription.remoteId as string);
    } catch (error) {
      if (isWanted()) notify(() => subscription.onError?.(error as RpcError));
    }
    subscription.isRenewing = false;
    schedule();
  }

  function renewAll(): void {
    renewal.cancel();
    for (const subscription of lost()) renew(subscription);
  }

  function schedule(): void {
    if (lost().length) renewal.schedule();
    else renewal.cancel();
  }

  function remove(id: unknown): boolean {
    const subscription = subscriptions.get(id);
    subscriptions.delete(id);
    if (subscription?.remoteId) dismiss(subscription.remoteId);
    schedule();
    return !!subscription;
  }

  return {
    remove,
    renewAll,
    hasAny: () => subscriptions.size > 0,

    async add(params: unknown, subscriber: Subscriber, options: RequestOptions): Promise<string> {
      const id = `0x${(++lastId).toString(16)}`;
      // A copy, so that a renewal asks for the same, whatever the caller changes later.
      const copy = JSON.parse(`{${serialize({ method: "eth_subscribe", params })}`).params;
      const subscription = { ...subscriber, id, params: copy };
      await start(subscription, options);
      if (!isClosed) subscriptions.set(id, subscription);
      return id;
    },

    deliver({ subscription: remoteId, result }: Layer): void {
      if (typeof remoteId !== "string") return;
      const subscription = live.get(remoteId);
      if (subscription) notify(() => subscription.onData(result, subscription.id));
      // Its caller gave up before the node confirmed it, unless a confirmation is still on its way.
      else if (!live.has(remoteId) && !unconfirmed) dismiss(remoteId);
    },

    /** The connection has ended, and the node's side of every subscription with it. */
    loseAll(): void {
      live.clear();
      for (const subscription of subscriptions.values()) subscription.remoteId = undefined;
      schedule();
    },

    close(): void {
      isClosed = true;
      subscriptions.clear();
      live.clear();
      renewal.cancel();
    },
  };
}
