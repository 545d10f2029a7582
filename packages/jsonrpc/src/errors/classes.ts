import { type Bytes, printAsHex } from "@ethin/primitives/Bytes";
import { EthinError } from "@ethin/primitives/Errors";
import { type Hex, toBytes } from "@ethin/primitives/Hex";

/** What an `RpcError` holds beside its message. */
export interface RpcErrorDetails extends ErrorOptions {
  readonly code?: number | undefined;
  readonly data?: unknown;
  readonly status?: number | undefined;
  readonly retryAfter?: number | undefined;
}

/** The base of every failed request, and the class of codes that have no class of their own. */
export class RpcError extends EthinError {
  override name = "RpcError";
  /** The JSON-RPC or EIP-1193 code. */
  declare readonly code: number;
  /** The `data` of the server's error. */
  declare readonly data: unknown;
  /** The HTTP status, where one is known. */
  declare readonly status: number | undefined;
  /** How many milliseconds the server or the limiter asks to wait, where it says. */
  declare readonly retryAfter: number | undefined;

  constructor(message: string, details: RpcErrorDetails = {}) {
    super(message, details);
    const { code = -32000, data, status, retryAfter } = details;
    Object.assign(this, { code, data, status, retryAfter });
  }
}

/** The server could not read the request as JSON. */
export class ParseError extends RpcError {
  override name = "ParseError";
  override readonly code = -32700;
}

/** The request is not a valid JSON-RPC request. */
export class InvalidRequestError extends RpcError {
  override name = "InvalidRequestError";
  override readonly code = -32600;
}

/** The server does not have the method. */
export class MethodNotFoundError extends RpcError {
  override name = "MethodNotFoundError";
  override readonly code = -32601;
}

/** The parameters do not fit the method. */
export class InvalidParamsError extends RpcError {
  override name = "InvalidParamsError";
  override readonly code = -32602;
}

/** The server failed, or another library's provider threw something without a code. */
export class InternalError extends RpcError {
  override name = "InternalError";
  override readonly code = -32603;
}

/** The user said no in the wallet. */
export class UserRejectedRequestError extends RpcError {
  override name = "UserRejectedRequestError";
  override readonly code = 4001;
}

/** The user has not authorized the method or the account. */
export class UnauthorizedError extends RpcError {
  override name = "UnauthorizedError";
  override readonly code = 4100;
}

/** The wallet does not support the method. */
export class UnsupportedMethodError extends RpcError {
  override name = "UnsupportedMethodError";
  override readonly code = 4200;
}

/** The wallet is connected to no chain. */
export class DisconnectedError extends RpcError {
  override name = "DisconnectedError";
  override readonly code = 4900;
}

/** The wallet is not connected to the chain asked for. */
export class ChainDisconnectedError extends RpcError {
  override name = "ChainDisconnectedError";
  override readonly code = 4901;
}

/** An endpoint of a `fallback` is on another chain than the one that the provider serves. */
export class ChainMismatchError extends ChainDisconnectedError {
  override name = "ChainMismatchError";

  constructor(
    message: string,
    /** The id of the chain that the provider serves. */
    readonly expected: bigint,
    /** The id of the endpoint's chain. */
    readonly actual: bigint,
  ) {
    super(message);
  }
}

/** The call reverted. The code is 3, whichever the node used. */
export class RevertError extends RpcError {
  override name = "RevertError";
  override readonly code = 3;
  /** The revert data as hex, where viem and ethers look for it: `0x` when there is none. */
  declare readonly data: Hex;

  /** The revert data as bytes. */
  get bytes(): Bytes {
    return printAsHex(toBytes(this.data ?? "0x"));
  }
}

/** The server or the provider's own limiter refused the call for now. It has not run. */
export class RateLimitError extends RpcError {
  override name = "RateLimitError";

  constructor(message: string, details?: RpcErrorDetails) {
    super(message, { ...details, code: details?.code ?? -32005 });
  }
}

/** No JSON-RPC answer arrived, so the call may or may not have run. */
export class TransportError extends RpcError {
  override name = "TransportError";
  // "Resource unavailable" in EIP-1474. Under -32603, viem would report a revert.
  override readonly code = -32002;
}

/** The HTTP reply holds no answer to the call. The message has the status and an excerpt. */
export class HttpError extends TransportError {
  override name = "HttpError";
  declare readonly status: number;
}

/** The connection could not be made, or broke. */
export class NetworkError extends TransportError {
  override name = "NetworkError";
}

/** The whole reply did not arrive in time. */
export class TimeoutError extends TransportError {
  override name = "TimeoutError";
}

/** The reply is larger than `maxResponseBytes`. */
export class ResponseTooLargeError extends TransportError {
  override name = "ResponseTooLargeError";
}
