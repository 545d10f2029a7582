import { errorToJson } from "./errorToJson.js";

/**
 * The base of the errors of ethin's Ethereum packages. Each has a stable `name`, and holds no
 * private key and no secret of an endpoint.
 */
export class EthinError extends Error {
  override name = "EthinError";

  /** The name, message and fields, with bigints as decimal text and bytes as hex. */
  toJSON(): Record<string, unknown> {
    return errorToJson(this);
  }
}
