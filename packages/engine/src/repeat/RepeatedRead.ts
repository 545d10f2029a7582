// A read that is made at many blocks, and what the loops for live reads and for history share.
import type { Eip1193Provider, RouteReport } from "@ethin/jsonrpc";
import { InvalidOptionError } from "@ethin/utils";
import type { Run } from "../run/Run.js";
import type { RunSettings } from "../run/settings.js";

/** What one run gave, and what a later run can use to ask for less. */
interface Reading<Value, Memory> {
  readonly value: Value;
  readonly memory: Memory;
}

export interface RepeatedRead<Value, Memory> {
  readonly provider: Eip1193Provider;
  /** As for the one-time read. Their signal ends the loop. */
  readonly settings: RunSettings;
  /**
   * Reads at the run's block. `memory` comes from a finished run at any other block, also a later one
   * or one that was replaced. Several runs may have it at once, so none may change what it says.
   */
  read(run: Run, memory: Memory | undefined): Promise<Reading<Value, Memory>>;
}

/** A read's value at one block. */
export interface BlockValue<Value> {
  /** The block that was read. */
  readonly blockNumber: bigint;
  /** What the one-time read gives there. Its parts may be shared with other blocks' values. */
  readonly value: Value;
}

/** The same settings, with an `onRoute` that hears of a route only when it differs from the last. */
export function reportingNewRoutes(settings: RunSettings): RunSettings {
  let last: string | undefined;
  function onRoute(report: RouteReport): void {
    if (report.route !== last) settings.onRoute?.(report);
    last = report.route;
  }
  return { ...settings, onRoute };
}

/** Throws if one of these options is given. */
export function refuseNames(options: object, names: readonly string[], advice: string): void {
  for (const [name, value] of Object.entries(options)) {
    if (value !== undefined && names.includes(name)) {
      throw new InvalidOptionError(name, value, advice);
    }
  }
}
