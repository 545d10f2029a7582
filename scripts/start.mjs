// `npm start`: the demo, or with arguments the `ethin` command.
const args = process.argv.slice(2);
const [first = ""] = args;

if (first.startsWith("-") && !["--help", "-h", "--version"].includes(first)) {
  // The flags are not shown: one may be a URL that holds an API key.
  console.error("Name a command before the flags, as in: npm start -- scan --rpc URL …");
  process.exit(2);
}

// Only now, since loading it installs the workspace.
const { launch } = await import("./launch.mjs");
launch(args.length === 0 ? "apps/examples/src/scan/main.ts" : "bin/ethin.js", args);
