// Proves that all the answers of a run come from one block, and from the one that was asked for.
//
// A read of one request is sent with the caller's block as it is. Before a second, the block is pinned:
// its header is read, and every request then names its hash. On a node that takes no hash they name
// its number, and the header is read again at the end.
import { BlockIgnoredError, RpcError, type WireBlockParameter } from "@ethin/jsonrpc";
import { checkHonoursBlock, hasBlock, numberOf, policyFor } from "@ethin/jsonrpc/internal/node";
import { throwIfAborted } from "@ethin/utils";
import { BlockReplacedError, PendingBlockError, StateExpiredError } from "../errors.js";
import { toQuantity } from "../format.js";
import type { Report } from "../report.js";
import { findHeaderOf, type Header, isTag, readHeader } from "./headers.js";
import type { Run } from "./Run.js";

/** Nothing shows which block the first answer came from. The driver pins the block and starts again. */
export class UnprovenAnswer {}

export class PinnedBlock {
  /** What the next request names. */
  parameter: WireBlockParameter;
  readonly #run: Run;
  #pinning: Promise<void> | undefined;
  #header: Header | undefined;
  /** The answer that came before the block was pinned, until a later one shows the same block. */
  #early: { readonly report: Report | undefined } | undefined;
  /** The fingerprint of the right block, on a chain whose programs see another chain's numbers. */
  #provedByTime: string | undefined;
  #hasAnswer = false;
  /** True when something was read by number since the header was last checked. */
  #needsCheck = false;

  constructor(run: Run) {
    this.#run = run;
    this.parameter = run.settings.block;
  }

  /** True when an answer from before the pin still needs a program's report to compare with. */
  get awaitsReport(): boolean {
    return !!(this.#early && this.#header);
  }

  /** The block's number, if a header or a program has shown it. */
  get number(): number | undefined {
    return (this.#header ?? this.#early?.report)?.number;
  }

  /** The block for a request, once a pin that is under way is done. */
  async current(): Promise<WireBlockParameter> {
    await this.#pinning;
    return this.parameter;
  }

  /** Fixes the block. Call it before any request whose answer will stand beside another's. */
  pin(): Promise<void> {
    this.#pinning ??= this.#findHeader().then((header) => {
      if (!header) return;
      this.#header = header;
      this.parameter = this.#run.lessons.refusesHashes
        ? toQuantity(header.number)
        : { blockHash: header.hash, requireCanonical: true };
    });
    return this.#pinning;
  }

  /** The header of the block, which this pins. */
  async header(): Promise<Header> {
    await this.pin();
    return this.#header ?? readHeader(this.#run, this.parameter);
  }

  /** Pins the block if the next answer will not be the run's first. */
  async pinUnlessFirst(): Promise<void> {
    if (this.#hasAnswer) await this.pin();
  }

  async #findHeader(): Promise<Header | undefined> {
    const { block, header: given } = this.#run.settings;
    if (given) return given;
    if (block === "pending") throw new PendingBlockError();
    const number = numberOf(block);
    if (!isTag(block) && Number.isNaN(number)) return undefined; // A hash is pinned already.
    if (this.#early && !this.#early.report?.fingerprint) throw new UnprovenAnswer();

    const seen = this.#early?.report;
    if (!seen || !isTag(block)) return readHeader(this.#run, isTag(block) ? block : number);
    const header = await findHeaderOf(this.#run, seen, block);
    if (!header) throw new UnprovenAnswer();
    return header;
  }

  /**
   * Checks an answer that was asked for at `named`. `report` is what a program saw, if one ran.
   * It gives `false` when the request has to be sent again.
   */
  async accept(named: WireBlockParameter, given?: Report): Promise<boolean> {
    const { provider, settings } = this.#run;
    // Overrides hide the real block from a program.
    const report = settings.blockOverrides ? undefined : given;
    if (this.#pinning && isTag(named)) throw new UnprovenAnswer();
    const header = this.#header;
    const number = header?.number ?? numberOf(named);
    try {
      if (!report || Number.isNaN(number))
        await checkHonoursBlock(provider, named, settings.signal);
      else if (!(await this.#shows(report, number, named)))
        throw new BlockIgnoredError(BigInt(number));
    } catch (error) {
      if (!header || !(error instanceof BlockIgnoredError)) throw error;
      await this.#checkNotReplaced();
      // The node may ignore only hashes.
      if (typeof named === "object") return this.#nameByNumber();
      throw error;
    }

    if (!header && !this.#pinning) {
      if (this.#hasAnswer) throw new UnprovenAnswer();
      this.#early = { report };
    } else if (this.awaitsReport && report?.fingerprint) {
      const isSame = report.fingerprint === this.#early?.report?.fingerprint;
      if (!isSame) throw new BlockReplacedError(BigInt(number));
      this.#early = undefined;
    }
    this.#needsCheck ||= !!header && typeof this.parameter === "string";
    this.#hasAnswer = true;
    return true;
  }

  /** Whether a program has seen the block with this number. */
  async #shows(report: Report, number: number, named: WireBlockParameter): Promise<boolean> {
    if (report.number === number) return true;
    const { provider, settings } = this.#run;
    if (report.number === number + 1) {
      // Some nodes run a call as if it stood in the next block.
      await checkHonoursBlock(provider, named, settings.signal);
      return true;
    }
    if (report.fingerprint && report.fingerprint === this.#provedByTime) return true;
    const header = this.#header ?? (await readHeader(this.#run, number));
    if (report.time !== header.time) return false;
    if (await hasBlock(provider, report.number, report.time, settings.signal)) return false;
    this.#provedByTime = report.fingerprint;
    return true;
  }

  /** No program will run any more. If an answer still needs one, the sooner it is dropped the better. */
  expectNoReports(): void {
    if (this.#early) throw new UnprovenAnswer();
  }

  /** Ends the proof for all the answers so far. */
  async confirm(): Promise<void> {
    if (this.awaitsReport) throw new UnprovenAnswer();
    if (!this.#needsCheck) return;
    this.#needsCheck = false;
    await this.#checkNotReplaced();
  }

  async #checkNotReplaced(): Promise<void> {
    const { number, hash } = this.#header as Header;
    const now = await readHeader(this.#run, number).catch((error) => {
      // The chain has become shorter.
      if (policyFor(error, "eth_getBlockByNumber").kind !== "block-not-ready") throw error;
    });
    if (now?.hash !== hash) throw new BlockReplacedError(BigInt(number));
  }

  #nameByNumber(): false {
    this.#run.lessons.refusesHashes = true;
    this.parameter = toQuantity((this.#header as Header).number);
    return false;
  }

  /** Returns if a request that named `named` should be sent again. Otherwise it throws. */
  async recover(error: unknown, named: WireBlockParameter): Promise<void> {
    const run = this.#run;
    const header = this.#header;
    throwIfAborted(run.settings.signal);
    if (!header || !(error instanceof RpcError)) throw error;
    const { kind, remedy } = policyFor(error, "eth_call");
    const isByHash = typeof named === "object";
    // A node that takes no hash can say so in any words.
    const mayBeTheHash =
      isByHash &&
      (remedy === "experiment" || remedy === "reroute") &&
      !(await run.isAnswering(named));
    if (remedy !== "check-block" && !mayBeTheHash) throw error;

    await this.#checkNotReplaced();
    if (kind === "state-pruned" && this.#hasAnswer) {
      throw new StateExpiredError(BigInt(header.number), { cause: error });
    }
    if (!isByHash || !(await run.isAnswering(toQuantity(header.number)))) throw error;
    this.#nameByNumber();
  }
}
