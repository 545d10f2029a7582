// Where a provider's requests can end up. A signer must know, since signed bytes may go only where
// the caller sent them.

import { checkProvider } from "./checkProvider.js";

/** A provider, or an Effect service that carries requests. */
interface Carrier {
  readonly request: object;
}

/** Each is the URL and headers of a server, or another library's provider, which may lead anywhere. */
export type Endpoints = readonly unknown[];

/** Ours are listed by their `request`, which copies share. No property holds a URL and its key. */
const known = /* @__PURE__ */ new WeakMap<object, Endpoints>();

/** A provider and its wrappers always give the same array, so it can be the key of a `WeakMap`. */
export function endpointsOf(provider: Carrier): Endpoints {
  checkProvider(provider);
  const endpoints = known.get(provider.request) ?? known.get(provider) ?? [provider];
  known.set(provider, endpoints);
  return endpoints;
}

/** Records where a provider that ethin made leads. */
export function withEndpoints<Made extends Carrier>(provider: Made, endpoints: Endpoints): Made {
  known.set(provider.request, endpoints);
  return provider;
}

const connectors = /* @__PURE__ */ new WeakMap<object, number>();
let connectorCount = 0;

/**
 * Headers count, since a gateway can route by them. So does the `connector`, a caller's own `fetch`
 * or `WebSocket` class, which may lead anywhere.
 */
export function serverAt(url: string | URL, connector?: object, headers?: HeadersInit): Endpoints {
  if (connector && !connectors.has(connector)) connectors.set(connector, ++connectorCount);
  const route = [`${url}`.replace(/\/$/, ""), connector && connectors.get(connector)];
  return [JSON.stringify([...route, ...(headers ? new Headers(headers) : [])])];
}

/** True if no request of the provider can reach anything but these endpoints. */
export function staysWithin(provider: Carrier, allowed: Endpoints): boolean {
  return endpointsOf(provider).every((endpoint) => allowed.includes(endpoint));
}
