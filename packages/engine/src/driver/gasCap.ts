// Some nodes, such as Monad's, run a call with little gas unless it asks for more.
import { RpcError } from "@ethin/jsonrpc";
import { EMPTY_READ } from "../encoding/shortPage.js";
import type { Report } from "../report.js";
import { type PagedRoute, toAttempt } from "../routes/attempt.js";
import type { Run } from "../run/Run.js";

/** Common caps. A node that has a lower one either refuses the call or gives what it has. */
const CAPS = [50e6, 30e6, 16e6];

/** Asks once for more gas, after a page has used up a low cap. Gives how many times more there is. */
export async function findGasCap(run: Run, route: PagedRoute, page: Report): Promise<number> {
  const { lessons } = run;
  if (page.startGas > Math.min(...CAPS)) return 1;

  async function search(): Promise<void> {
    const probe = toAttempt(run, route, EMPTY_READ, 0, 1, lessons.limits);
    for (const gas of CAPS) {
      const ending = await probe.send({ isProbe: true, gas }).catch((error) => {
        if (!(error instanceof RpcError)) throw error;
      });
      if (ending?.step !== "done") continue;
      const given = ending.report?.startGas ?? 0;
      if (given > 1.5 * page.startGas) lessons.gasCap = Math.min(given, gas);
      return;
    }
  }

  lessons.gasCapSearch ??= search().catch(() => {
    // The run was aborted, and the next one searches again.
    lessons.gasCapSearch = undefined;
  });
  await lessons.gasCapSearch;
  return Math.max(1, (lessons.gasCap ?? 0) / page.startGas);
}
