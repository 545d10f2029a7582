import { type Browser, type BrowserContextOptions, chromium } from "playwright-core";
import { findChromium } from "./requirements.js";

/** Starts the installed Chromium, headless, with an empty profile. No host name resolves in it. */
export function startChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (!executablePath) throw new Error("Install Chromium, or set ETHIN_CHROMIUM to its path.");
  return chromium.launch({
    executablePath,
    // Chromium cannot use its sandbox as root. Playwright would turn it off for everyone.
    chromiumSandbox: process.getuid?.() !== 0,
    args: [
      "--disable-gpu",
      "--disable-quic",
      "--no-first-run",
      "--disable-background-networking",
      "--disable-component-update",
      "--disable-sync",
      "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    ],
  });
}

/**
 * A page with its own cookies and cache. `problems` gathers its console errors and warnings, its
 * uncaught errors, and any request that is not to loopback.
 */
export async function openPage(browser: Browser, options: BrowserContextOptions = {}) {
  const context = await browser.newContext(options);
  context.setDefaultTimeout(60_000);
  const problems: string[] = [];
  context.on("weberror", (event) => problems.push(String(event.error())));
  context.on("console", (message) => {
    if (["error", "warning"].includes(message.type())) problems.push(message.text());
  });
  // Only watched: with interception, Playwright would answer CORS preflights itself.
  context.on("request", (request) => {
    const { protocol, hostname } = new URL(request.url());
    const isLocal = hostname === "127.0.0.1" || protocol === "data:" || protocol === "blob:";
    if (!isLocal) problems.push(`Requested ${request.url()}`);
  });
  return { page: await context.newPage(), problems, close: () => context.close() };
}
