// `npm start`: the demo, or with arguments the `ethin` command. Flags alone mean `ethin scan`.
import { launch } from "./launch.mjs";

const args = process.argv.slice(2);
if (args.length === 0) launch("apps/examples/src/scan/main.ts", []);
else launch("bin/ethin.js", args[0].startsWith("-") ? ["scan", ...args] : args);
