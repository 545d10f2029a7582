// Builds each `@ethin/*` package, then the root package that bundles them all.
import "../setup.mjs";
import { runTool } from "../workspace.mjs";

runTool('turbo run build --filter="./packages/*" --output-logs=errors-only', {
  TURBO_TELEMETRY_DISABLED: "1",
});
runTool("tsup --silent");
