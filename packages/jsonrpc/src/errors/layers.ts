/** One level of an error: a thrown object, a JSON-RPC error, or something nested in either. */
export type Layer = Readonly<Record<string, unknown>>;

const MAX_LAYERS = 32;

const TELLING_NAMES = /^(Transport|Http|Network|Timeout|ResponseTooLarge|RateLimit|Revert)Error$/;

export const isObject = (value: unknown): value is Layer => typeof value === "object" && !!value;

/** An error and all that viem, ethers, wallets and nodes nest inside it, outermost first. */
export function layersOf(error: unknown): Layer[] {
  // A set visits what is added while it is iterated, and each object once.
  const layers = new Set<Layer>([isObject(error) ? error : { message: String(error) }]);
  for (const { cause, error, info, data, originalError, response } of layers) {
    for (const inner of [cause, error, info, data, originalError, response]) {
      if (isObject(inner) && layers.size < MAX_LAYERS) layers.add(inner);
    }
  }
  return [...layers];
}

/** A layer's own words. The `message` of viem and ethers also quotes the request and the URL. */
export function wordsOf({ details, shortMessage, message }: Layer): string {
  return [details, shortMessage, message].find(isText) ?? "";
}

/**
 * What the server said, for errors whose message has secrets hidden. A header's value can be any
 * word, such as `archive`, and hiding it must not change what the error means.
 */
export const originalWords = /* @__PURE__ */ new WeakMap<object, string>();

/** What the layers of an error say, taken together. */
export interface Findings {
  readonly layers: readonly Layer[];
  /** The class that ethin gave it, if that says more than the code. A name fits every copy of ethin. */
  readonly name: unknown;
  /** The layer that holds the node's JSON-RPC error. */
  readonly coded: Layer | undefined;
  readonly code: number | undefined;
  readonly status: number | undefined;
  /** All their words, with a `data` that is text: some nodes put the reason there. */
  readonly text: string;
}

export function examine(error: unknown): Findings {
  const layers = layersOf(error);
  // viem marks an unknown error with -1, and a DOMException has codes of its own.
  const withCode = layers.filter(
    (layer) => Number.isInteger(layer.code) && layer.code !== -1 && !("ABORT_ERR" in layer),
  );
  // Wallets wrap the node's error in -32603. Under any other code, a nested one is only data.
  const code = (withCode.find(({ code }) => code !== -32603) ?? withCode[0])?.code as number;
  return {
    layers,
    name: layers.find((layer) => layer.code === code && TELLING_NAMES.test(layer.name as string))
      ?.name,
    coded: withCode.findLast((layer) => layer.code === code),
    code,
    status: layers
      .flatMap(({ status, statusCode, httpStatus }) => [status, statusCode, httpStatus])
      .find((status) => typeof status === "number"),
    text: [
      ...new Set(
        layers.flatMap((layer) => [originalWords.get(layer) ?? wordsOf(layer), layer.data]),
      ),
    ]
      .filter(isText)
      .map((text) => text.slice(0, 1000))
      .join("\n"),
  };
}

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
