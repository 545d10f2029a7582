// Runs `typecheck` or `test` in each package that has changed since it last passed, and at the root.
import "./setup.mjs";
import { runTool } from "./workspace.mjs";

const [task] = process.argv.slice(2);

// The root is also the package `ethin`, whose script of that name is the one that has started this.
const packages = '--filter="./packages/*" --filter="./apps/*" --filter=//';

// Two at a time, as tests start nodes and browsers of their own. Those need the whole environment.
const options = "--concurrency=2 --env-mode=loose --continue --output-logs=new-only";

runTool(`turbo run ${task} ${task}:root ${packages} ${options}`, { TURBO_TELEMETRY_DISABLED: "1" });
