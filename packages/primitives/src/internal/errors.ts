import { InvalidValueError } from "./InvalidValueError.js";

/** Text is not `0x` followed by whole bytes of hex digits. */
export class InvalidHexError extends InvalidValueError {
  override name = "InvalidHexError";
}

/** A value cannot be read as bytes, or does not fit the size asked for. */
export class InvalidBytesError extends InvalidValueError {
  override name = "InvalidBytesError";
}

/** A value is not 20 bytes, or cannot give an address. */
export class InvalidAddressError extends InvalidValueError {
  override name = "InvalidAddressError";
}

/** The letter case of an address does not match its EIP-55 checksum. */
export class InvalidChecksumError extends InvalidAddressError {
  override name = "InvalidChecksumError";
}

/** A value is not 32 bytes. */
export class InvalidHashError extends InvalidValueError {
  override name = "InvalidHashError";
}

/** A value is not 4 bytes, or not a canonical signature. */
export class InvalidSelectorError extends InvalidValueError {
  override name = "InvalidSelectorError";
}

/** A value is too short to hold a selector. */
export class InvalidCallDataError extends InvalidValueError {
  override name = "InvalidCallDataError";
}

/** A value is not an exact integer, or lies outside its range. */
export class InvalidIntegerError extends InvalidValueError {
  override name = "InvalidIntegerError";
}

/** An amount is malformed, ambiguous, too large, or has more decimals than its unit. */
export class InvalidAmountError extends InvalidValueError {
  override name = "InvalidAmountError";
}
