import { EthinError } from "@ethin/primitives/Errors";

/** A fault in the arguments or files, which the user can correct. The exit code is 2. */
export class InputError extends EthinError {
  override name = "InputError";
}

/** The chain does not hold what the command needs. The exit code is 1. */
export class ChainError extends EthinError {
  override name = "ChainError";
}

/** The message of anything thrown. */
export const messageOf = (error: unknown): string => String(Object(error).message ?? error);
