import { EthinError } from "@ethin/primitives/Errors";

/** A call needed more gas than `maxGasPerCall` allows. */
export class GasLimitError extends EthinError {
  override name = "GasLimitError";

  constructor(
    readonly maxGasPerCall: number,
    options?: ErrorOptions,
  ) {
    super(`The call needs more gas than maxGasPerCall, ${maxGasPerCall}.`, options);
  }
}

/** The `cause` of a failed read whose function tried to write. */
export class StateChangeError extends EthinError {
  override name = "StateChangeError";

  constructor() {
    super("It changes state, and the reads of a query are static calls. Use simulate for it.");
  }
}

/** A call must see the writes before it, and no request to this node can hold both. */
export class WriteOrderError extends EthinError {
  override name = "WriteOrderError";

  constructor(
    /** How many calls before it have written. */
    readonly writes: number,
  ) {
    super(
      `The node cannot run a call in one request with the ${writes} before it that change state: they need too much of it, or a sender without code. If they leave nothing behind, as a quoter does, declare them as view in the ABI.`,
    );
  }
}

/** A reorganization replaced the block while it was being read. */
export class BlockReplacedError extends EthinError {
  override name = "BlockReplacedError";

  constructor(readonly blockNumber: bigint) {
    super(`Block ${blockNumber} was replaced during the read. The block "safe" is not replaced.`);
  }
}

/** A read at `pending` needs several requests, and nothing can hold that state still. */
export class PendingBlockError extends EthinError {
  override name = "PendingBlockError";

  constructor() {
    super('The read needs several requests, and "pending" changes between them. Read at "latest".');
  }
}

/** The node dropped the state of the block while it was being read. */
export class StateExpiredError extends EthinError {
  override name = "StateExpiredError";

  constructor(
    readonly blockNumber: bigint,
    options?: ErrorOptions,
  ) {
    super(
      `The node dropped the state of block ${blockNumber} before the read was over, and would do so for a later block too. Use an archive node, or read the job in parts.`,
      options,
    );
  }
}
