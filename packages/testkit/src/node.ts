import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { startServer } from "./process.js";

type HexString = `0x${string}`;

/** A development node on loopback, with a bare client that shares no code with ethin. */
export interface TestNode {
  readonly url: string;
  /** Funded and unlocked. */
  readonly accounts: readonly [HexString, HexString, HexString, ...HexString[]];
  rpc<Result = HexString>(method: string, ...params: unknown[]): Promise<Result>;
  stop(): Promise<void>;
}

const require = createRequire(import.meta.url);

/** Starts anvil on a free port. `args` are extra flags, such as `["--hardfork", "paris"]`. */
export async function startAnvil(args: readonly string[] = []): Promise<TestNode> {
  // The package's wrapper hides exit codes and would leave the node behind when killed.
  const arch = process.arch === "x64" ? "amd64" : process.arch;
  const binary = createRequire(require.resolve("@foundry-rs/anvil/package.json")).resolve(
    `@foundry-rs/anvil-${process.platform}-${arch}/bin/anvil${process.platform === "win32" ? ".exe" : ""}`,
  );
  const hardfork = args.includes("--hardfork") ? [] : ["--hardfork", "cancun"];
  const flags = ["--host", "127.0.0.1", "--port", "0", ...hardfork, ...args];
  const server = await startServer(binary, flags, { ready: /Listening on (\S+)\s/ });
  return connect(`http://${server.announced}`, server.stop);
}

/** Starts Hardhat's node, a second implementation to check against, on a free port. */
export async function startHardhat(): Promise<TestNode> {
  const cli = require.resolve("hardhat/internal/cli/cli.js");
  const server = await startServer(
    process.execPath,
    [cli, "node", "--hostname", "127.0.0.1", "--port", "0"],
    { ready: /server at (http\S+?)\/?\s/, cwd: fileURLToPath(new URL("..", import.meta.url)) },
  );
  return connect(server.announced, server.stop);
}

async function connect(url: string, stop: () => Promise<void>): Promise<TestNode> {
  async function rpc<Result>(method: string, ...params: unknown[]): Promise<Result> {
    const response = await fetch(url, {
      method: "POST",
      // A kept-alive socket can be closed by the node while solc blocks this thread.
      headers: { "content-type": "application/json", connection: "close" },
      body: JSON.stringify({ jsonrpc: "2.0", id: 1, method, params }),
    });
    const { result, error } = await response.json();
    if (error) throw Object.assign(new Error(error.message), error);
    return result;
  }
  return { url, rpc, stop, accounts: await rpc<TestNode["accounts"]>("eth_accounts") };
}
