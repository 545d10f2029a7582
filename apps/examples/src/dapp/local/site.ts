import { extname } from "node:path";
import { fileURLToPath } from "node:url";
import { type LoopbackServer, serve } from "@ethin/testkit/server";
import { type AliasOptions, build, type Rolldown } from "vite";
import type { Deployment } from "../web/deployment.js";

const CONTENT_TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
};

/** Builds the dapp for one deployment, and serves it from memory. */
export async function serveSite(
  deployment: Deployment,
  alias: AliasOptions = [],
): Promise<LoopbackServer> {
  const { output } = (await build({
    root: fileURLToPath(new URL("../web", import.meta.url)),
    configFile: false,
    logLevel: "error",
    define: { DEPLOYMENT: JSON.stringify(deployment) },
    resolve: { alias },
    build: { write: false, reportCompressedSize: false },
  })) as Rolldown.RolldownOutput;

  return serve(({ url = "/" }, _, response) => {
    const [asked] = url.split("?");
    const path = asked === "/" ? "/index.html" : asked;
    const file = output.find(({ fileName }) => `/${fileName}` === path);
    if (!file) return response.writeHead(404).end();
    response.setHeader("content-type", CONTENT_TYPES[extname(file.fileName)] ?? "text/plain");
    return response.end(file.type === "chunk" ? file.code : file.source);
  });
}
