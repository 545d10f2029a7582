import { execFile } from "node:child_process";
import { mkdtemp, readdir, readFile, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { serve } from "@ethin/testkit/server";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
};

/** Builds the site as `npm run docs:build` does, and serves it as plain files on loopback. */
export async function serveSite() {
  const directory = await mkdtemp(join(tmpdir(), "ethin-docs-"));
  const files = new Map<string, Buffer>();
  try {
    await promisify(execFile)("npm", ["run", "build", "--", "--outDir", directory], {
      cwd: fileURLToPath(new URL("../..", import.meta.url)),
      env: { ...process.env, NODE_ENV: "production" },
    });
    for (const name of await readdir(directory, { recursive: true })) {
      const content = await readFile(join(directory, name)).catch(() => undefined);
      if (content) files.set(`/${name}`, content);
    }
  } finally {
    await rm(directory, { recursive: true });
  }

  const server = await serve((request, _, response) => {
    const path = toFileName(new URL(request.url, server.url));
    const type = TYPES[extname(path)] ?? "application/octet-stream";
    response.writeHead(files.has(path) ? 200 : 404, { "content-type": type }).end(files.get(path));
  });
  return { ...server, files };
}

export const toFileName = ({ pathname }: URL) => pathname.replace(/\/$/, "/index.html");
