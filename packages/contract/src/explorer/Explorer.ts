import type { Abi } from "@ethin/abi";
import type { Abortable } from "@ethin/call";
import type { Address } from "@ethin/primitives/Address";
import { EthinError } from "@ethin/primitives/Errors";

/** What an explorer knows of the code at one address. */
export interface VerifiedContract {
  /**
   * Its ABI, which is empty for a proxy that is not verified itself. From `lookupAbi`, a proxy's is
   * joined with those of its implementations. A library's functions that take an enum or a contract
   * cannot be called, and are left out.
   */
  readonly abi: Abi;
  /** The name in its source, if the explorer gives one. */
  readonly name: string | undefined;
  /** The contracts that it delegates to, if it is a proxy. */
  readonly implementations: readonly Address[];
}

/** A service that holds the ABIs of verified contracts. */
export interface Explorer {
  /** How errors name it. */
  readonly name: string;
  /** Nothing when the contract is neither verified there nor known as a proxy. */
  getContract(
    chainId: bigint,
    address: Address,
    options?: Abortable,
  ): Promise<VerifiedContract | undefined>;
}

/** An explorer failed, refused, or sent something that cannot be read. It never holds the API key. */
export class ExplorerError extends EthinError {
  override name = "ExplorerError";
  /** The HTTP status, if there was a reply. */
  readonly status: number | undefined;

  constructor(
    readonly explorer: string,
    reason: string,
    details: { status?: number } & ErrorOptions = {},
  ) {
    super(`${explorer}: ${reason}`, details);
    this.status = details.status;
  }
}

/** An explorer's rate limit, or a shortage of its capacity, outlasted the retries. */
export class ExplorerRateLimitError extends ExplorerError {
  override name = "ExplorerRateLimitError";

  constructor(
    explorer: string,
    reason: string,
    status: number,
    /** The milliseconds that it asked to wait, where it said. */
    readonly retryAfter?: number,
  ) {
    super(explorer, reason, { status });
  }
}

/** No explorer has the source of the contract, or of the implementation behind it. */
export class ContractNotVerifiedError extends EthinError {
  override name = "ContractNotVerifiedError";

  constructor(
    /** Checksummed. */
    readonly address: string,
    readonly chainId: bigint,
    explorers: readonly string[],
    /** The proxy that led here, if any. */
    readonly proxy?: string,
  ) {
    const subject = proxy ? `${address}, the implementation behind ${proxy},` : address;
    super(`${subject} on chain ${chainId} is not verified on ${explorers.join(" or ")}.`);
  }
}
