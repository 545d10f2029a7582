/** What an earlier run of the same command left. */
interface Resumed<State> {
  readonly state: State;
  readonly hasRows: boolean;
  /** All that was passed to `keep`. */
  readonly kept: Uint8Array;
}

/** Where a command's rows go. `state` is JSON that says how far the command is after that step. */
export interface RowOutput<State> {
  readonly resumed: Resumed<State> | undefined;
  write(text: string, state?: () => State): void | Promise<void>;
  /** Saves working data for a later run. It is no part of the result. */
  keep(bytes: Uint8Array, state: () => State): void;
  /** Writes the last text, and makes the result appear. */
  finish(text: string): void | Promise<void>;
  /** Saves the place after a failure or a signal, and says what the user is left with. */
  suspend(): string;
  /** Gives up work that no later run may build on. */
  discard(): void;
}
