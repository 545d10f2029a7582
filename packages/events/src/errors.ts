import { EthinError } from "@ethin/primitives/Errors";

/** The base of the errors that reading events and watching the chain add to those of a request. */
export class EventsError extends EthinError {
  override name = "EventsError";
}

/** The node has not reached a block that was asked for, so its logs would be incomplete. */
export class NodeBehindError extends EventsError {
  override name = "NodeBehindError";
  /** The block that the node lacks. */
  readonly blockNumber: bigint;

  constructor(block: number, options?: ErrorOptions) {
    super(`The node has not reached block ${block}.`, options);
    this.blockNumber = BigInt(block);
  }
}

/** The chain changed in a way that cannot be followed: too deeply, or again on every reading. */
export class ReorganizationError extends EventsError {
  override name = "ReorganizationError";
  /** A block that is no longer the one that was read. */
  readonly blockNumber: bigint;

  constructor(block: number, reason = "the reorganization is deeper than maxReorgDepth") {
    super(`Block ${block} was replaced, and ${reason}.`);
    this.blockNumber = BigInt(block);
  }
}

/** The contract has logs with the event's selector, and the ABI reads none of them. */
export class EventMismatchError extends EventsError {
  override name = "EventMismatchError";

  constructor(
    /** The contract's address, as hex. */
    readonly address: string,
    /** The signature of the event. */
    readonly signature: string,
    cause: Error,
  ) {
    super(
      `No ${signature} log of ${address} can be read: the contract indexes other parameters than the ABI says. ${cause.message}`,
      { cause },
    );
  }
}

/** No `fromBlock` was given, and the node no longer has the start of the chain. */
export class PrunedHistoryError extends EventsError {
  override name = "PrunedHistoryError";
  /** The oldest block that the node has. */
  readonly firstBlock: bigint;

  constructor(block: number) {
    super(
      `The node's history starts at block ${block}, so earlier events would be missing. Give a fromBlock (for a factory, to childrenOf), or use a node with the full history.`,
    );
    this.firstBlock = BigInt(block);
  }
}

/** The node cuts its replies short, and one block has more logs than it gives. */
export class TruncatedLogsError extends EventsError {
  override name = "TruncatedLogsError";
  /** The block whose logs cannot all be read. */
  readonly blockNumber: bigint;

  constructor(block: number, logs: number, options?: ErrorOptions) {
    super(
      `The node seems to stop at ${logs} logs within block ${block}, and gives no receipts of that block. Use a narrower filter, or another node.`,
      options,
    );
    this.blockNumber = BigInt(block);
  }
}
