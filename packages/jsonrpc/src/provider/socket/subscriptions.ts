import { notify } from "@ethin/utils/internal/notify";
import { InternalError, type RpcError } from "../../errors/classes.js";
import type { Layer } from "../../errors/layers.js";
import type { RequestOptions } from "../../types/provider.js";
import type { RpcClient } from "../client.js";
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
}

/** Keeps subscriptions alive across connections, under ids of our own that never change. */
export function createSubscriptions(send: RpcClient, reconnect: ReconnectOptions) {
  const subscriptions = new Map<unknown, Subscription>();
  /** By the node's id. */
  const live = new Map<string, Subscription>();
  /** Those that wait for the next attempt to renew them. */
  const lost = new Set<Subscription>();
  /** The node's ids of those that it is being asked to end. */
  const ending = new Set<string>();
  const renewal = createBackoffTimer(reconnect, renewAll);
  let lastId = 0;
  let unconfirmed = 0;
  let isClosed = false;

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

  /** If this fails, the subscription's next notification leads to another try. */
  async function dismiss(remoteId: string): Promise<void> {
    live.delete(remoteId);
    ending.add(remoteId);
    await send({ method: "eth_unsubscribe", params: [remoteId] }, { retry: false }).catch(() => {});
    // Notifications that came before the reply are still waiting for their timers.
    if (!isClosed) setTimeout(() => ending.delete(remoteId));
  }

  async function renew(subscription: Subscription): Promise<void> {
    const isWanted = () => subscriptions.has(subscription.id);
    lost.delete(subscription);
    try {
      await start(subscription, { retry: false });
      if (isWanted()) notify(() => subscription.onRenew?.());
      else dismiss(subscription.remoteId as string);
    } catch (error) {
      if (!isWanted()) return;
      lost.add(subscription);
      renewal.schedule();
      notify(() => subscription.onError?.(error as RpcError));
    }
  }

  function renewAll(): void {
    renewal.cancel();
    for (const subscription of [...lost]) renew(subscription);
  }

  function remove(id: unknown): boolean {
    const subscription = subscriptions.get(id);
    if (!subscription) return false;
    subscriptions.delete(id);
    lost.delete(subscription);
    if (!lost.size) renewal.cancel();
    if (subscription.remoteId) dismiss(subscription.remoteId);
    return true;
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
      else if (!ending.has(remoteId) && !unconfirmed) dismiss(remoteId);
    },

    /** The connection has ended, and the node's side of every subscription with it. */
    loseAll(): void {
      for (const subscription of subscriptions.values()) {
        // One without an id is lost already, or is being renewed.
        if (subscription.remoteId) lost.add(subscription);
        subscription.remoteId = undefined;
      }
      live.clear();
      if (lost.size) renewal.schedule();
    },

    close(): void {
      isClosed = true;
      subscriptions.clear();
      live.clear();
      lost.clear();
      renewal.cancel();
    },
  };
}
