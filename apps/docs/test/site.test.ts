import { openPage, startChromium } from "@ethin/testkit/browser";
import { missing } from "@ethin/testkit/requirements";
import { encodeFunctionData, parseAbi } from "viem";
import { afterAll, afterEach, beforeAll, describe, expect, test } from "vitest";
import {
  errorBeside,
  eventually,
  field,
  findWideCode,
  leastContrast,
  MARKUP,
  readChart,
  tabTo,
  turnTo,
  typeOver,
} from "./support/page.js";
import { serveSite, toFileName } from "./support/site.js";

const HOLDER = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const PHONE = { viewport: { width: 360, height: 740 }, isMobile: true, hasTouch: true };
const LAPTOP = { viewport: { width: 1366, height: 768 } };
const LONG_REFERENCE_PAGES = [
  "index",
  "ethin/Bytes",
  "ethin/contract/multicall",
  "ethin/contract/all-errors",
  "ethin/contract/all-types",
  "ethin/jsonrpc/all-types",
  "ethin/jsonrpc/Eth",
  "ethin/url-options",
].map((name) => `/api/${name}.html`);

describe.skipIf(missing("chromium"))("the built site", () => {
  let site: Awaited<ReturnType<typeof serveSite>>;
  let browser: Awaited<ReturnType<typeof startChromium>>;
  let tab: Awaited<ReturnType<typeof openPage>> | undefined;

  beforeAll(async () => {
    site = await serveSite();
    browser = await startChromium();
  }, 900_000);
  afterAll(() => Promise.all([browser?.close(), site?.stop()]));

  afterEach(async () => {
    const { problems = [], close } = tab ?? {};
    tab = undefined;
    await close?.();
    expect(problems).toEqual([]);
  });

  async function visit(path, options?) {
    tab ??= await openPage(browser, options);
    await tab.page.goto(site.url + path);
    await tab.page.waitForFunction(() => "__vue_app__" in document.querySelector("#app"));
    return tab.page;
  }

  const status = (page) => () => page.getByRole("status").innerText();

  async function expectRefusal(page, label, text, message) {
    await field(page, label).fill(text);
    await eventually(() => errorBeside(page, label)).toContain(message);
    expect(await page.locator("main img").count()).toBe(0);
  }

  test("has no link to a missing page or heading", () => {
    const pages = [...site.files].filter(([name]) => name.endsWith(".html"));
    const html = new Map(pages.map(([name, content]) => [name, content.toString()]));
    const links = [...html].flatMap(([name, text]) =>
      [...text.matchAll(/<a [^>]*href="([^"]+)"/g)].map(([, to]) => new URL(to, site.url + name)),
    );
    const broken = links.filter((link) => {
      const target = link.hash ? `id="${decodeURIComponent(link.hash.slice(1))}"` : "";
      return link.origin === site.url && !html.get(toFileName(link))?.includes(target);
    });
    expect(links.length).toBeGreaterThan(1000);
    expect([...new Set(broken.map(({ pathname, hash }) => pathname + hash))]).toEqual([]);
  });

  const manualPages = () =>
    [...site.files.keys()].filter((name) => /^\/(?!api\/|404).*\.html$/.test(name));

  test("shows the manual and the reference at phone width", async () => {
    expect(manualPages().length).toBeGreaterThan(20);
    const page = await visit("/", PHONE);
    for (const path of [...manualPages(), ...LONG_REFERENCE_PAGES]) {
      await turnTo(page, path);
      expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360);
    }
  });

  test("has no code block that scrolls sideways on a laptop, and no giant page", async () => {
    const page = await visit("/", LAPTOP);
    const [wide, tall] = [[], []];
    for (const path of [...manualPages(), ...LONG_REFERENCE_PAGES]) {
      await turnTo(page, path);
      if ((await page.evaluate(() => document.body.scrollHeight)) > 15_000) tall.push(path);
      wide.push(...(await findWideCode(page)).map((start) => `${path}: ${start}`));
    }
    expect({ wide, tall }).toEqual({ wide: [], tall: [] });

    // The same search does find them where there is less room.
    await page.setViewportSize(PHONE.viewport);
    expect(await findWideCode(page)).not.toEqual([]);
  });

  test("finds a page by search", async () => {
    const page = await visit("/");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("RedisRateLimiter");
    await page.getByRole("option").filter({ hasText: "ethin/utils/redis" }).first().click();
    await page.waitForURL(/api\/ethin\/utils\/redis/);
  });

  test("tells functions of one name apart in a search, with Effect's last", async () => {
    const page = await visit("/");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("queryStream");
    const rows = () => page.getByRole("option").filter({ hasText: ", of ethin" }).allInnerTexts();
    await eventually(async () => (await rows()).slice(0, 1).join()).toContain("of ethin/query");
    expect((await rows()).join()).toContain("of ethin/effect");
  });

  test("puts a function before those whose names begin with its own", async () => {
    const page = await visit("/");
    await page.getByRole("button", { name: "Search" }).click();
    await page.getByRole("searchbox").fill("query");
    const first = page.getByRole("option").filter({ hasText: ", of ethin" }).first();
    await eventually(() => first.innerText()).toMatch(/^\W*query, of ethin\/query/);
  });

  test("shows the whole of each table of options on a phone", async () => {
    const page = await visit("/", { ...PHONE, viewport: { width: 390, height: 844 } });
    const cut = [];
    for (const path of [...manualPages(), "/api/ethin/contract/multicall.html"]) {
      await turnTo(page, path);
      const tables = page
        .locator("table")
        .filter({ has: page.locator("th", { hasText: "Option" }) });
      const overflows = await tables.evaluateAll((all) =>
        all.some((one) => one.scrollWidth > one.clientWidth + 1),
      );
      if (overflows) cut.push(path);
    }
    expect(cut).toEqual([]);
  });

  describe.each(["light", "dark"])("on a phone in %s mode", (colorScheme) => {
    test.each([
      ["compression", ".bar"],
      ["abi", ".panel button"],
      ["url-options", ".bar"],
      ["queues", ".timeline i"],
    ])("the %s playground fits and can be read", async (name, marks) => {
      const page = await visit(`/playground/${name}.html`, { ...PHONE, colorScheme });
      await page.locator(marks).first().waitFor();
      expect(await page.locator("html.dark").count()).toBe(colorScheme === "dark" ? 1 : 0);
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
      const text = ".panel :not(option), figure :is(dt, span:not(.bar)), .words :is(div, span)";
      expect(await leastContrast(page, text, "color")).toBeGreaterThan(4.5);
      if (name === "abi") return;
      expect(await leastContrast(page, marks, "backgroundColor")).toBeGreaterThan(3);
    });
  });

  test("compresses a sample, chosen by keyboard, and gets the bytes back", async () => {
    const page = await visit("/playground/compression.html");
    const intact = page.getByRole("cell", { name: "The same bytes came back" });
    await eventually(status(page)).toMatch(/^packed sends/);
    expect(await intact.count()).toBe(5);
    const { plain, cd } = await readChart(page, "Size");
    expect(plain.value).toBe((await field(page, "Calldata").inputValue()).length / 2 - 1);
    expect(cd.width / plain.width).toBeCloseTo(cd.value / plain.value, 2);
    expect(Object.keys(await readChart(page, "Gas"))).toHaveLength(6);

    await tabTo(page, field(page, "Sample"));
    await page.keyboard.press("ArrowDown");
    await eventually(() => intact.count()).toBe(4);
    await page.keyboard.press("End");
    await eventually(status(page)).toMatch(/^No algorithm/);
  });

  test("compresses pasted calldata, and refuses anything else", async () => {
    const page = await visit("/playground/compression.html");
    await expectRefusal(page, "Calldata", MARKUP, "<imgsrc=/markup>");
    await expectRefusal(page, "Calldata", "0x1234", "4 bytes");
    await expectRefusal(page, "Calldata", "00".repeat(262_145), "up to 262,144 bytes");
    expect(await page.getByRole("figure").count()).toBe(0);
    await field(page, "Calldata").fill(` a9059cbb\n${"00".repeat(3000)}\n`);
    await eventually(status(page)).toContain("in place of 3,004 bytes");
    expect(await errorBeside(page, "Calldata")).toBe("");
  });

  test("runs a query on the EVM in the page", async () => {
    const page = await visit("/playground/query.html");
    await eventually(status(page)).toMatch(/^75 rows from 1 eth_call:/);
    await field(page, "Its gas cap").selectOption("1 million");
    await eventually(status(page)).toMatch(/^75 rows from \d+ eth_calls:/);
    await field(page, "Sample").selectOption("Owners of a collection");
    await eventually(status(page)).toMatch(/^100 rows/);
    expect(await field(page, "Query").inputValue()).toContain("tokenByIndex");
    await expectRefusal(page, "Query", "\nreturn nothing;", "Line 2: ReferenceError");
    // The code has no page to reach, and one that never ends gives way to the next.
    await expectRefusal(page, "Query", "return document.title;", "document is not defined");
    await field(page, "Query").fill("for (;;);");
    await eventually(status(page)).toMatch(/^Running/);
    await field(page, "Query").fill(`return [${JSON.stringify(MARKUP)}];`);
    await page.getByRole("cell", { name: MARKUP }).waitFor();
    await field(page, "Its gas cap").selectOption("50 million");
    await field(page, "Sample").selectOption("Pools, live");
    await eventually(status(page)).toBe("76 rows after 4 blocks.");
    expect(Object.keys(await readChart(page, "Bytes received"))).toHaveLength(8);
    await expectRefusal(page, "List length", "1001", "from 0 to 1,000");
  });

  test("encodes a call by keyboard, and labels its words", async () => {
    const page = await visit("/playground/abi.html");
    const signature = "function tip(address to, uint256 amount, string note)";
    await tabTo(page, field(page, "Signature"));
    await typeOver(page, signature);
    await tabTo(page, field(page, "Arguments"));
    await typeOver(page, `["${HOLDER}", 1000000000000000001, "${MARKUP}"]`);
    const args = [HOLDER, 10n ** 18n + 1n, MARKUP];
    await eventually(() => field(page, "Encoded").innerText()).toBe(
      encodeFunctionData({ abi: parseAbi([signature]), args }),
    );

    await tabTo(page, page.getByRole("button", { name: "Decode this below" }));
    await page.keyboard.press("Enter");
    await eventually(() =>
      field(page, "Words").locator("li > div > :first-child").allInnerTexts(),
    ).toEqual([
      "selector of tip(address,uint256,string)",
      `to address ${HOLDER}`,
      "amount uint256 1000000000000000001",
      "note string offset, points to 0x060",
      "note string length 17",
      `note string bytes 0 to 16 of "${MARKUP}"`,
    ]);
  });

  test("shows each ABI error beside its own field", async () => {
    const page = await visit("/playground/abi.html");
    await expectRefusal(page, "Arguments", "[1,", "Write the arguments as a JSON array");
    await expectRefusal(page, "Arguments", `[[["${MARKUP}", 1]], ""]`, "payments[0].to");
    expect(await errorBeside(page, "Arguments")).toContain(MARKUP);
    await expectRefusal(page, "Signature", "f(uint7)", "uint7");
    expect(await errorBeside(page, "Arguments")).toBe("");
    await expectRefusal(page, "Calldata", "0x12345678", "0x12345678");
    const transfer = `0xa9059cbb${"0".repeat(127)}1`;
    await expectRefusal(page, "Calldata", transfer.slice(0, -1), "odd number of digits");
    await field(page, "Calldata").fill(transfer);
    await page.getByText("transfer(address,uint256)").waitFor();
    await expectRefusal(page, "ABI", MARKUP, MARKUP);
    expect(await field(page, "Words").count()).toBe(0);
  });

  test("keeps boxes ticked by keyboard in the link, across a reload", async () => {
    const page = await visit("/playground/url-options.html?page=2&stable=00");
    const ticked = () => page.locator("label:has(:checked)").allInnerTexts();
    await eventually(ticked).toEqual([]);
    await tabTo(page, field(page, "Optimism"));
    await page.keyboard.press("Space");
    await page.waitForURL(/\?page=2&stable=0\+01APO$/);
    expect(await field(page, "Link").innerText()).toBe(page.url());

    await tabTo(page, field(page, "Format"));
    await page.keyboard.press("ArrowDown");
    await page.waitForURL(/\?page=2&compatible=G00$/);
    await page.evaluate(() => history.replaceState(history.state, "", location.pathname));
    await tabTo(page, page.getByRole("button", { name: "Reload this link" }));
    await Promise.all([page.waitForEvent("load"), page.keyboard.press("Enter")]);
    await eventually(ticked).toEqual(["Optimism"]);
    expect(await field(page, "Format").inputValue()).toBe("compatible");
  });

  test("keeps the boxes ticked after a click on the page's own entry in the sidebar", async () => {
    const page = await visit("/playground/url-options.html?stable=00");
    const ticked = () => page.locator("label:has(:checked)").allInnerTexts();
    await eventually(ticked).toEqual([]);
    await field(page, "Scroll").check();
    // The page that was loaded directly is replaced by one that the router fetches.
    const box = await field(page, "Scroll").elementHandle();
    await page.locator(".VPSidebar").getByRole("link", { name: "URL options" }).last().click();
    await box.waitForElementState("hidden");
    await eventually(ticked).toEqual(["Scroll"]);
    const reload = page.getByRole("button", { name: "Reload this link" });
    await Promise.all([page.waitForEvent("load"), reload.click()]);
    await eventually(ticked).toEqual(["Scroll"]);
  });

  test("shows a broken link's error, and an appended value as text", async () => {
    const page = await visit("/playground/url-options.html?stable=05");
    await eventually(() => errorBeside(page, "Parameter")).toContain("Invalid link");
    await expectRefusal(page, "Parameter", MARKUP, "position 0");
    await visit(`/playground/url-options.html?compatible=G00,${encodeURIComponent(MARKUP)}`);
    await page.getByText(`not in the list: ${MARKUP}`).waitFor();
  });

  test("draws the requests of a limiter and a batch size chosen by keyboard", async () => {
    const page = await visit("/playground/queues.html");
    await eventually(status(page)).toMatch(/^30 calls in 9 requests/);
    await tabTo(page, field(page, "Batch size"));
    await typeOver(page, "10");
    await tabTo(page, field(page, "Spacing (ms)"));
    await typeOver(page, "0");
    await eventually(status(page)).toBe("30 calls in 3 requests, answered after 2,200 ms.");
    const requests = await field(page, "Timeline").getByRole("img").all();
    expect(await Promise.all(requests.map((row) => row.getAttribute("aria-label")))).toEqual(
      ["0", "1,000", "2,000"].map((ms) => `10 calls, sent at ${ms} ms`),
    );

    await field(page, "Limiter").press("ArrowDown");
    await eventually(status(page)).toMatch(/^30 calls in 11 requests/);
    await expectRefusal(page, "Batch size", "0", "from 1 to 1,000");
    await expectRefusal(page, "Latency (ms)", MARKUP, MARKUP);
    await eventually(() => field(page, "Timeline").count()).toBe(0);
  });
});
