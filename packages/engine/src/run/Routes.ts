// Which route a read takes. It is always the first one that nothing speaks against:
//
//   override ──> creation ──> multicall3 ──> plain
//
// A route is passed over when it cannot serve the read faithfully, and is left when the node shows that
// it does not work. A run never goes back to a route that it has left.
import { OverridesIgnoredError } from "@ethin/jsonrpc";
import type { Route } from "@ethin/jsonrpc/internal/node";
import { MAX_CONTRACT_SIZE } from "./lessons.js";
import type { Run } from "./Run.js";

const ROUTES: readonly Route[] = ["override", "creation", "multicall3", "plain"];

/** Addresses from 1 to 0x1ff. */
const PRECOMPILE = /^0x0{37}(?!000)[01]/;

/** What decides a read's route: in which forms it can be written. */
interface Forms {
  readonly toProgram?: unknown;
  readonly toCalls?: unknown;
  readonly codeSize?: number | undefined;
}

export class Routes {
  readonly #run: Run;
  readonly #left: Partial<Record<Route, string>> = {};
  readonly #answered = new Set<Route>();
  #reported: Route | undefined;

  constructor(run: Run) {
    this.#run = run;
  }

  choose(read: Forms): Route {
    return ROUTES.find((route) => !this.#objection(route, read)) as Route;
  }

  /** Why a route cannot serve a read, or nothing if it can. */
  #objection(route: Route, read: Forms): string | undefined {
    const { lessons, settings } = this.#run;
    const { from, sender, compress, deployless } = settings;
    // Only a program's reply shows that overrides were applied, so with those it is always tried.
    const known =
      this.#left[route] ?? (settings.stateOverrides ? undefined : lessons.closed[route]);
    if (known || route === "plain") return known;
    if (from && route !== "override") return "targets would not see the sender that from names";

    if (route === "multicall3") {
      if (sender === "default" && compress) return "targets would see another sender";
      return read.toCalls ? undefined : "it can neither limit a call's gas nor undo a write";
    }
    if (from && PRECOMPILE.test(from)) return "the program would take a precompile's place";
    if (!read.toProgram) return "the read has no program";
    if (!compress && !this.#objection("multicall3", read)) return "compress is false";
    if (route === "override") return undefined;
    if (!deployless) return "deployless is not set";
    return (read.codeSize ?? 0) > MAX_CONTRACT_SIZE ? "the program is too large" : undefined;
  }

  /** Leaves a route for the rest of the run or, if the reason lasts, for the provider's next reads too. */
  leave(route: Route, reason: string, isLasting = false): void {
    this.#left[route] = reason;
    if (isLasting) this.#run.lessons.closed[route] = reason;
    // The other routes would lose the caller's overrides too, without a sign.
    if (isLasting && route === "override" && this.#run.settings.stateOverrides) {
      throw new OverridesIgnoredError("stateOverrides", { cause: new Error(reason) });
    }
    if (route !== "multicall3") this.#run.block.expectNoReports();
  }

  answered(route: Route): void {
    this.#answered.add(route);
  }

  hasAnswered(route: Route): boolean {
    return this.#answered.has(route);
  }

  /**
   * Tells `onRoute` which route has served a read, unless it has heard of that one. `whyAlone` is given
   * when pages could not answer most of its calls.
   */
  report(read: Forms, whyAlone?: string): void {
    const route = whyAlone ? "plain" : this.choose(read);
    if (route === this.#reported) return;
    this.#reported = route;
    const skipped = ROUTES.slice(0, ROUTES.indexOf(route)).map((better) => ({
      route: better,
      reason: (this.#objection(better, read) ?? whyAlone) as string,
    }));
    this.#run.settings.onRoute?.({ route, skipped });
  }
}
