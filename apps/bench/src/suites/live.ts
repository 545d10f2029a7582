import { startChain } from "@ethin/testkit/chain";
import { printHistory, printQuery, printWatching } from "../live/changes.js";
import { printDates } from "../live/dates.js";
import { printWatchers } from "../live/watchers.js";

await printDates();
for (const print of [printWatching, printQuery, printHistory, printWatchers]) {
  const chain = await startChain("geth");
  await print(chain).finally(() => chain.stop());
}
