import { execFile } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import { pad } from "viem/utils";
import type { ChainOptions, HexString, State } from "../chain/types.js";
import { toQuantity } from "../node.js";
import { atExit, startServer } from "../process.js";
import { findGeth } from "../requirements.js";

const run = promisify(execFile);

const APIS = "eth,net,web3,debug,txpool";
const NO_NETWORK = '[Node.P2P]\nListenAddr = ""\nNoDial = true\n';
/** The engine API has a server of its own, which geth starts last. */
const READY = /HTTP server started +endpoint=(\S+) auth=false[\s\S]*auth=true/;

export interface Rules {
  readonly amsterdam: boolean;
  readonly blockGasLimit: number;
}

/** Writes a chain's genesis into a new folder, on which geth can then be launched, and relaunched. */
export async function initGeth(rules: Rules, options: Required<ChainOptions>) {
  const program = findGeth();
  if (!program) throw new Error("geth is not installed: see CONTRIBUTING.md.");
  const folder = mkdtempSync(join(tmpdir(), "ethin-geth-"));
  const callOff = atExit(remove);
  function remove() {
    callOff();
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }

  const [genesis, config] = [join(folder, "genesis.json"), join(folder, "config.toml")];
  const { stdout } = await run(program, ["--dev", "dumpgenesis"]);
  writeFileSync(genesis, JSON.stringify(fillGenesis(JSON.parse(stdout), rules, options)));
  writeFileSync(config, NO_NETWORK + options.gethConfig);
  await run(program, ["--datadir", folder, "init", genesis]);

  const ipcPath =
    process.platform === "win32" ? `\\\\.\\pipe\\${basename(folder)}` : join(folder, "geth.ipc");
  const launch = (port: string, flags: readonly string[]) =>
    startServer(
      program,
      [
        ...["--datadir", folder, "--config", config, "--ipcpath", ipcPath],
        ...["--networkid", `${options.chainId}`, "--syncmode", "full"],
        ...["--nodiscover", "--maxpeers", "0", "--nat", "none"],
        ...["--http", "--http.addr", "127.0.0.1", "--http.port", port, "--http.api", APIS],
        ...["--ws", "--ws.addr", "127.0.0.1", "--ws.port", port, "--ws.api", APIS],
        ...["--authrpc.addr", "127.0.0.1", "--authrpc.port", "0", "--engine.maxreorgdepth", "0"],
        ...["--miner.gaslimit", `${rules.blockGasLimit}`, "--rpc.gascap", `${options.gasCap}`],
        // A test's chain is tiny: it needs neither gigabytes of cache nor of free disk.
        ...["--cache", "128", "--datadir.minfreedisk", "0"],
        ...flags,
      ],
      { ready: READY },
    );
  return { launch, ipcPath, remove };
}

/** geth's development genesis has the system contracts, and turns on every fork that it knows. */
function fillGenesis(
  development: { config: object; alloc: object },
  { amsterdam, blockGasLimit }: Rules,
  { chainId, timestamp, state }: Required<ChainOptions>,
) {
  const forks = { amsterdamTime: amsterdam ? 0 : undefined, bogotaTime: undefined };
  return {
    ...development,
    config: { ...development.config, ...forks, chainId },
    timestamp: toQuantity(timestamp),
    gasLimit: toQuantity(blockGasLimit),
    alloc: { ...development.alloc, ...toAlloc(state) },
  };
}

function toAlloc(state: State) {
  const entries = Object.entries(state).map(([address, account]) => {
    const { balance = 0n, nonce = 0, code, storage = {} } = account;
    const words = Object.entries(storage).map(([slot, value]) => [
      pad(slot as HexString),
      pad(value),
    ]);
    const amounts = { balance: toQuantity(balance), nonce: toQuantity(nonce) };
    // Spelled as geth spells its own, so that a test's account replaces one of those.
    const key = address.slice(2).toLowerCase();
    return [key, { ...amounts, code, storage: Object.fromEntries(words) }];
  });
  return Object.fromEntries(entries);
}
