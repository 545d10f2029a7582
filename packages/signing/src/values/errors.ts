import { InvalidValueError } from "@ethin/primitives/Errors";

/** A value is wrong at one place. */
export class LocatedValueError extends InvalidValueError {
  /** Such as `accessList[2].address` or `byte 37`. Empty when the fault is in the whole. */
  declare readonly path: string;

  constructor(value: unknown, expected: string, path = "", options?: ErrorOptions) {
    super(value, path ? `${expected} at ${path}` : expected, options);
    Object.assign(this, { expected, path });
  }
}

/** Bytes are not canonical RLP, or a value cannot be written as RLP. */
export class InvalidRlpError extends LocatedValueError {
  override name = "InvalidRlpError";
}

/** A value is not a secp256k1 signature, or no key can have made it. */
export class InvalidSignatureError extends LocatedValueError {
  override name = "InvalidSignatureError";
}

/** A transaction has an unknown type, or a field that is missing, foreign or out of range. */
export class InvalidTransactionError extends LocatedValueError {
  override name = "InvalidTransactionError";
}

/** An authorization has a field that is missing, foreign or out of range. */
export class InvalidAuthorizationError extends LocatedValueError {
  override name = "InvalidAuthorizationError";
}
