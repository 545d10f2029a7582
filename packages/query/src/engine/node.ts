// What has been learned about a node. It is kept for the provider, and is plain data.

/** The ways to put calls to a node, best first. */
export type Route = "override" | "creation" | "multicall3" | "plain";

/** What a page takes, or may take: bytes of calldata, bytes of reply, and gas. */
export interface Size {
  input: number;
  reply: number;
  gas: number;
}

export interface Node {
  /** Gas is limited here only for a node's time limit: the program finds its gas cap by itself. */
  limits: Size;
  /** Evidence against a route. From 2, it is not tried. */
  readonly strikes: Partial<Record<Route, number>>;
  expires: number;
}

/** A lesson may come from one backend of several, or from a bad moment, so it does not last. */
const MEMORY_MS = 120_000;

/** The input fits into a body of 1 MB as hex. A larger reply costs too much gas for its memory. */
export const usualLimits = (): Size => ({ input: 400_000, reply: 2 ** 20, gas: Infinity });

const nodes = /* @__PURE__ */ new WeakMap<object, Node>();
const owners = /* @__PURE__ */ new WeakMap<object, object>();

/** Keeps what is learned through a short-lived provider with the `owner` that it stands for. */
export function learnFor(owner: object, provider: object): void {
  owners.set(provider, owner);
}

export function nodeOf(provider: object): Node {
  const owner = owners.get(provider) ?? provider;
  let node = nodes.get(owner);
  if (!node || node.expires < Date.now()) {
    node = { limits: usualLimits(), strikes: {}, expires: Date.now() + MEMORY_MS };
    nodes.set(owner, node);
  }
  return node;
}

/** Pages are planned a little short, since one that overflows needs another request. */
export const FILL = 0.9;

/**
 * Learns from a page that was answered after a larger one was not. Nodes rarely say which limit they
 * have, so it takes the measure that is nearest to a common limit. A wrong guess still fits calls of
 * this kind, and calls of another kind correct it.
 */
export function learnLimit(node: Node, page: Size): void {
  const shares = { input: page.input / 2e5, reply: page.reply / 1e5, gas: page.gas / 5e7 };
  const most = Math.max(...Object.values(shares));
  for (const measure of ["input", "reply", "gas"] as const) {
    // No node has limits so low that this would be one.
    if (shares[measure] === most && most > 0.01)
      node.limits[measure] = Math.ceil(page[measure] / FILL);
  }
  node.expires = Date.now() + MEMORY_MS;
}
