// A filter lives on one node, and two nodes can give the same id. So the ids that `fallback` hands
// out end in two more hex digits, which name the endpoint.
import { InvalidParamsError } from "../errors/classes.js";
import type { Eip1193Provider, RequestArguments, RequestOptions } from "../types/provider.js";
import { request } from "./request.js";

export const CREATES_FILTER = /^eth_new\w*Filter$/;
export const USES_FILTER = /^eth_(getFilter(Changes|Logs)|uninstallFilter)$/;

/** As many as two hex digits can name. */
export const MAX_ENDPOINTS = 256;

export const withOwner = (id: unknown, index: number) =>
  `${id}${index.toString(16).padStart(2, "0")}`;

/** Sends a request about a filter to the endpoint that created it. */
export function askOwner(
  providers: readonly Eip1193Provider[],
  { method, params }: RequestArguments,
  options: RequestOptions,
): Promise<unknown> {
  const id = String((params as unknown[] | undefined)?.[0]);
  const owner = providers[Number(`0x${id.slice(-2)}`)];
  if (!owner) throw new InvalidParamsError(`This provider did not create the filter ${id}.`);
  return request(owner, { method, params: [id.slice(0, -2)] }, options);
}
