import {
  classifyFailure,
  type HttpOptions,
  type Provider,
  type RequestArguments,
  requestPinned,
} from "@ethin/jsonrpc";
import type { Traffic } from "../chain/connect.js";
import { messageOf } from "../errors.js";

/** The node under test. */
export interface Subject {
  readonly provider: Provider;
  /** The block that every read uses. */
  readonly block: number;
  readonly signal: AbortSignal;
  readonly traffic: Traffic;
  /** Another provider for the same node, which sends through this `fetch`. */
  through(fetch: HttpOptions["fetch"]): Provider;
}

/** `works` is null when a rate limit or a broken connection hid the answer. */
export interface ProbeFinding {
  readonly works: boolean | null;
  /** The node's words, or what it did, when it does not work. */
  readonly reason?: string | undefined;
}

/** A question that the node finds hard is not worth a long wait, or many tries. */
export const PATIENCE = { timeout: 10_000, retry: 1 };

export function ask<Result>({ provider, signal }: Subject, request: RequestArguments<Result>) {
  return requestPinned<Result>(provider, request, { ...PATIENCE, signal, batch: false });
}

/** What a failure shows about the feature that was tried. */
export function judge({ signal }: Subject, error: unknown, method: string): ProbeFinding {
  signal.throwIfAborted();
  const kind = classifyFailure(error, method);
  const isHidden = kind === "rate-limit" || kind === "no-answer" || kind === "block-not-ready";
  return { works: isHidden ? null : false, reason: messageOf(error).slice(0, 200) };
}
