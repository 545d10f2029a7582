/** An account that has no code, and whose key nobody holds. */
export const NOBODY = "0x000000000000000000000000000000000000dEaD";

export const range = (length: number) => Array.from({ length }, (_, i) => BigInt(i));

/** The error of a promise that must fail. */
export const caught = (promise: Promise<unknown>) =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, got ${value}.`)),
    (error) => error,
  );
