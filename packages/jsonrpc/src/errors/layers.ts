/** One level of an error: a thrown object, a JSON-RPC error, or something nested in either. */
export type Layer = Readonly<Record<string, unknown>>;

const MAX_LAYERS = 32;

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

/** All that the layers say, with a `data` that is text: some nodes put the reason there. */
export function textOf(layers: readonly Layer[]): string {
  return layers
    .flatMap((layer) => [wordsOf(layer), layer.data])
    .filter(isText)
    .map((text) => text.slice(0, 1000))
    .join("\n");
}

/** The innermost layer with a JSON-RPC code, which is the closest to the node. */
export function codedLayer(layers: readonly Layer[]): Layer | undefined {
  // viem marks an unknown error with -1, and a DOMException has codes of its own.
  return layers.findLast(
    (layer) => Number.isInteger(layer.code) && layer.code !== -1 && !("ABORT_ERR" in layer),
  );
}

export function statusOf(layers: readonly Layer[]): number | undefined {
  return layers
    .flatMap(({ status, statusCode, httpStatus }) => [status, statusCode, httpStatus])
    .find((status) => typeof status === "number");
}

const isText = (value: unknown): value is string => typeof value === "string" && value !== "";
