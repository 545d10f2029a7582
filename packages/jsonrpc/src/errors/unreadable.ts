// A node has answered, but cannot give the state that was asked for.
import { EthinError } from "@ethin/primitives/Errors";

/** The node has no block under a tag, such as `finalized` on a chain without finality. */
export class BlockNotFoundError extends EthinError {
  override name = "BlockNotFoundError";

  constructor(readonly block: string) {
    super(`The node has no ${block} block.`);
  }
}

/** The node answers from another block than the one that a call names. */
export class BlockIgnoredError extends EthinError {
  override name = "BlockIgnoredError";

  constructor(
    /** The number or the hash of the block that was asked for. */
    readonly block: bigint | string,
  ) {
    super(
      `The node ignores the block of a call: asked for block ${block}, it read another. Only what fits one request at "latest" can be read from it.`,
    );
  }
}

/** The node ignores or refuses overrides, so its answer would not be the one that was asked for. */
export class OverridesIgnoredError extends EthinError {
  override name = "OverridesIgnoredError";

  constructor(
    /** `stateOverrides`, or a field such as `blockOverrides.time`. */
    readonly option: string,
    options?: ErrorOptions,
  ) {
    super(`The node does not apply ${option}.`, options);
  }
}
