import { join } from "node:path";
import { openPage, startChromium } from "@ethin/testkit/browser";
import { serve } from "@ethin/testkit/server";
import { build } from "esbuild";
import { root } from "../../../../scripts/workspace.mjs";

const POLICY =
  "default-src 'none'; img-src data:; connect-src http://127.0.0.1:*; script-src 'self'";

const MODULES = {
  root: "ethin",
  Abi: "ethin/Abi",
  Address: "ethin/Address",
  Hex: "ethin/Hex",
  Wasm: "ethin/Abi/Wasm",
  compress: "ethin/compress",
  contract: "ethin/contract",
  signer: "ethin/contract/signer",
  jsonrpc: "ethin/jsonrpc",
  urlOptions: "ethin/url-options",
  utils: "ethin/utils",
};

async function bundle() {
  const lines = Object.entries(MODULES).map(
    ([name, from]) => `export * as ${name} from "${from}";`,
  );
  const { outputFiles } = await build({
    stdin: { contents: lines.join("\n"), resolveDir: root },
    tsconfig: join(root, "tsconfig.json"),
    bundle: true,
    format: "esm",
    write: false,
  });
  return outputFiles[0].text;
}

/** Runs functions in Chromium, on a page whose Content-Security-Policy has no `unsafe-eval`. */
export async function startRunner() {
  const library = await bundle();
  const browser = await startChromium();

  /**
   * Calls `main(ethin, input)` from a script of the page. `page.evaluate` would not do: the policy
   * does not hold for what the debugger runs. `main` is sent as text, so it must stand alone.
   */
  async function run(main, input?, { allow = "" } = {}) {
    const files = {
      "/": '<!doctype html><link rel="icon" href="data:,"><script type="module" src="/main.js"></script>',
      "/ethin.js": library,
      "/main.js": `import * as ethin from "/ethin.js";
        window.outcome = (async () => (${main})(ethin, ${JSON.stringify(input)}))();`,
    };
    const server = await serve(({ url }, _, response) => {
      response.setHeader("content-security-policy", `${POLICY} ${allow}`);
      response.setHeader(
        "content-type",
        `text/${url === "/" ? "html" : "javascript"};charset=utf-8`,
      );
      response.end(files[url]);
    });
    const { page, problems, close } = await openPage(browser);
    try {
      await page.goto(server.url);
      return { result: await page.evaluate(() => window.outcome), problems };
    } finally {
      await close();
      await server.stop();
    }
  }

  return { run, stop: () => browser.close() };
}
