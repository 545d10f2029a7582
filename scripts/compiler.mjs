import { join } from "node:path";
import ts from "typescript";
import { root } from "./workspace.mjs";

/** The root's compiler options, whose `paths` lead every package name to its source. */
export function readCompilerOptions() {
  const { config } = ts.readConfigFile(join(root, "tsconfig.json"), ts.sys.readFile);
  return ts.parseJsonConfigFileContent(config, ts.sys, root).options;
}
