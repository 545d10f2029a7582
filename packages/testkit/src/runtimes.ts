// Deno, Bun and workerd, from their npm packages. Each takes one bundled ES module.
import { execFile } from "node:child_process";
import { mkdtemp, readFile, rm, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { promisify } from "node:util";
import { startServer } from "./process.js";
import type { LoopbackServer } from "./server.js";

const require = createRequire(import.meta.url);

/**
 * A runtime's package finds its binary in an install script, which pnpm does not run. The binary is
 * in the one optional dependency that fits this machine.
 */
async function findBinary(name: string, file: string): Promise<string> {
  const manifest = require.resolve(`${name}/package.json`);
  const { optionalDependencies } = JSON.parse(await readFile(manifest, "utf8"));
  for (const candidate of Object.keys(optionalDependencies)) {
    try {
      const folder = dirname(createRequire(manifest).resolve(`${candidate}/package.json`));
      return join(folder, process.platform === "win32" ? `${file}.exe` : file);
    } catch {}
  }
  throw new Error(`${name} has no binary for ${process.platform} on ${process.arch}.`);
}

async function createFolder(program: string) {
  const folder = await mkdtemp(join(tmpdir(), "ethin-runtime-"));
  await writeFile(join(folder, "main.mjs"), program);
  return { folder, remove: () => rm(folder, { recursive: true, force: true }) };
}

async function run(binary: string, flags: readonly string[], program: string): Promise<string> {
  const { folder, remove } = await createFolder(program);
  // No update check, no crash report, no proxy from the environment, and no cache outside the folder.
  const env = { DENO_NO_UPDATE_CHECK: "1", DO_NOT_TRACK: "1", DENO_DIR: folder, HOME: folder };
  try {
    const options = { cwd: folder, env, timeout: 100_000 };
    return (await promisify(execFile)(binary, [...flags, "main.mjs"], options)).stdout;
  } finally {
    await remove();
  }
}

/** Runs a program in Deno, which may reach only loopback, and gives what it prints. */
export async function runDeno(program: string): Promise<string> {
  const flags = ["run", "--no-config", "--no-remote", "--no-npm", "--allow-net=127.0.0.1"];
  return run(await findBinary("deno", "deno"), flags, program);
}

/** Runs a program in Bun, and gives what it prints. */
export async function runBun(program: string): Promise<string> {
  return run(await findBinary("bun", "bin/bun"), ["--no-install"], program);
}

/** Serves a Worker on a free loopback port. It can reach only loopback. */
export async function startWorkerd(
  program: string,
  compatibilityDate: string,
): Promise<LoopbackServer> {
  const { folder, remove } = await createFolder(program);
  const config = `
    using Workerd = import "/workerd/workerd.capnp";
    const config :Workerd.Config = (
      services = [
        (name = "main", worker = (
          modules = [(name = "main", esModule = embed "main.mjs")],
          compatibilityDate = "${compatibilityDate}",
        )),
        (name = "internet", network = (allow = ["127.0.0.1/32"])),
      ],
      sockets = [(name = "http", address = "127.0.0.1:0", http = (), service = "main")],
    );`;
  await writeFile(join(folder, "config.capnp"), config);
  const binary = await findBinary("workerd", "bin/workerd");
  const server = await startServer(binary, ["serve", "config.capnp", "--control-fd=1"], {
    ready: /"port":(\d+)\D/,
    cwd: folder,
  }).finally(remove);
  return { url: `http://127.0.0.1:${server.announced}`, stop: server.stop };
}
