import { is as isBytes } from "@ethin/primitives/Bytes";
import { fromBytes } from "@ethin/primitives/Hex";
import { InvalidParamsError, InvalidRequestError } from "../errors/classes.js";
import { isObject } from "../errors/layers.js";
import type { RequestArguments } from "../types/provider.js";

/** The request with hex in place of bytes, which JSON would write as `{"0":1,…}`. */
export function withHexParams<Request>(args: Request): Request {
  try {
    return replaceBytes(args) as Request;
  } catch {
    // The params hold a cycle, which `serialize` reports.
    return args;
  }
}

/** Copies only the arrays and objects that hold bytes, so that everything else keeps its class. */
function replaceBytes(value: unknown): unknown {
  if (isBytes(value)) return fromBytes(value);
  if (!isObject(value)) return value;
  let copy: Record<string, unknown> | undefined;
  for (const key in value) {
    const inner = replaceBytes(value[key]);
    if (inner !== value[key]) {
      copy ??= Object.assign(Array.isArray(value) ? [] : {}, value);
      copy[key] = inner;
    }
  }
  return copy ?? value;
}

/** The JSON that follows a call's id. */
export function serialize(args: RequestArguments): string {
  if (typeof args?.method !== "string" || !args.method) {
    throw new InvalidRequestError("A request needs a method, as in { method, params }.");
  }
  const { method, params } = args;
  try {
    return JSON.stringify({ method, params: params ?? [] }).slice(1);
  } catch (cause) {
    throw new InvalidParamsError(`The params of ${method} are not in wire form: ${cause}`, {
      cause,
    });
  }
}

const TAKES_BLOCK =
  /^eth_(?:call|createAccessList|get(?:Balance|Code|TransactionCount|(StorageAt|Proof)))$/;

/**
 * The JSON of a call that leaves out its block, with `latest` in its place. The specification makes
 * the block optional, but anvil and Besu refuse some calls without it.
 */
export function atLatest(json: string): string | undefined {
  const { method, params } = JSON.parse(`{${json}`);
  const match = TAKES_BLOCK.exec(method);
  const index = match?.[1] ? 2 : 1;
  if (!match || !Array.isArray(params) || params.length < index || params[index] != null)
    return undefined;
  params[index] = "latest";
  return serialize({ method, params });
}
