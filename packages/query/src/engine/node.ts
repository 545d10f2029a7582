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
  /** How many more pages keep to lowered limits before the usual ones are tried again. */
  pagesLeft: number;
  /** What `pagesLeft` started at. It grows each time that a limit is confirmed. */
  patience: number;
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
    node = {
      limits: usualLimits(),
      strikes: {},
      expires: Date.now() + MEMORY_MS,
      pagesLeft: 0,
      patience: 8,
    };
    nodes.set(owner, node);
  }
  return node;
}

/**
 * Learns from a page that was answered after a larger one was not. Nodes rarely say which limit they
 * have, so it takes the measures that are nearest to a common limit. A wrong guess still fits calls of
 * this kind, and calls of another kind correct it.
 */
export function learnLimit(node: Node, page: Size): void {
  const shares = { input: page.input / 1e5, reply: page.reply / 1e5, gas: page.gas / 1e8 };
  // No node has a limit as low as a two-hundredth of the common one.
  const least = Math.max(0.015, ...Object.values(shares)) / 3;
  for (const measure of ["input", "reply", "gas"] as const) {
    if (shares[measure] > least) node.limits[measure] = page[measure];
  }
  node.expires = Date.now() + MEMORY_MS;
  node.pagesLeft = node.patience *= 4;
}
