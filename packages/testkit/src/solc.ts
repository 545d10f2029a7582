import { createHash, randomUUID } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import type { Abi } from "viem";

export interface Artifact {
  readonly abi: Abi;
  readonly bytecode: `0x${string}`;
  readonly deployedBytecode: `0x${string}`;
}

interface CompilerOutput {
  errors?: { severity: string; formattedMessage: string }[];
  contracts: Record<string, Record<string, CompiledContract>>;
}

interface CompiledContract {
  abi: Abi;
  evm: Record<"bytecode" | "deployedBytecode", { object: string }>;
}

const require = createRequire(import.meta.url);
const cacheDirectory = fileURLToPath(new URL("../node_modules/.cache/solc/", import.meta.url));

/**
 * Compiles one contract of a Solidity file or source text, which may import OpenZeppelin.
 * Results are cached on disk, because solc takes seconds to load.
 */
export function compile(source: URL | string, name: string, evmVersion = "cancun"): Artifact {
  const content = source instanceof URL ? readFileSync(source, "utf8") : source;
  const outputs = ["abi", "evm.bytecode.object", "evm.deployedBytecode.object"];
  const input = JSON.stringify({
    language: "Solidity",
    sources: { "Source.sol": { content } },
    settings: {
      evmVersion,
      optimizer: { enabled: true },
      outputSelection: { "Source.sol": { "*": outputs } },
    },
  });
  const contract = compileCached(input).contracts["Source.sol"]?.[name];
  if (!contract) throw new Error(`The source has no contract named ${name}.`);
  return {
    abi: contract.abi,
    bytecode: `0x${contract.evm.bytecode.object}`,
    deployedBytecode: `0x${contract.evm.deployedBytecode.object}`,
  };
}

function compileCached(input: string): CompilerOutput {
  // The resolved paths hold the versions of the compiler and the library.
  const versions =
    require.resolve("solc") + require.resolve("@openzeppelin/contracts/package.json");
  const file = cacheDirectory + createHash("sha256").update(versions).update(input).digest("hex");
  if (existsSync(file)) return JSON.parse(readFileSync(file, "utf8"));

  const text: string = require("solc").compile(input, {
    import: (path: string) => ({ contents: readFileSync(require.resolve(path), "utf8") }),
  });
  const output: CompilerOutput = JSON.parse(text);
  const errors = output.errors?.filter(({ severity }) => severity === "error") ?? [];
  if (errors.length > 0) throw new Error(errors.map((error) => error.formattedMessage).join("\n"));

  // Written whole and then renamed, since test workers share the cache.
  const draft = `${file}.${randomUUID()}`;
  mkdirSync(cacheDirectory, { recursive: true });
  writeFileSync(draft, text);
  renameSync(draft, file);
  return output;
}
