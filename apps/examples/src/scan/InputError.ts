/** A fault in the arguments or files, which the user can correct. */
export class InputError extends Error {
  override name = "InputError";
}
