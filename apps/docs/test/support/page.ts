import { expect } from "vitest";

/** If this were ever parsed as HTML, the page would hold an image, and request it in vain. */
export const MARKUP = "<img src=/markup>";

/** Waits for the page to catch up. */
export const eventually = (read) => expect.poll(read, { timeout: 60_000, interval: 50 });

export const field = (page, label) => page.getByLabel(label, { exact: true });

/** The error that the field points assistive technology to, if it stands right below the field. */
export function errorBeside(page, label) {
  return field(page, label).evaluate((input) => {
    const error = document.getElementById(input.getAttribute("aria-describedby"));
    const gap = error.getBoundingClientRect().top - input.getBoundingClientRect().bottom;
    return input.ariaInvalid === "true" && gap >= 0 && gap < 16 ? error.textContent : "";
  });
}

/** Presses Tab until the control has the focus, which must then show. */
export async function tabTo(page, control) {
  const isFocused = () => control.evaluate((element) => element === document.activeElement);
  for (let presses = 0; presses < 100 && !(await isFocused()); presses++) {
    await page.keyboard.press("Tab");
  }
  expect(await isFocused()).toBe(true);
  expect(await control.evaluate((element) => getComputedStyle(element).outlineStyle)).toBe("solid");
}

export async function typeOver(page, text) {
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.type(text);
}

/** The value and the drawn width of each bar, by label. */
export async function readChart(page, title) {
  const bars = await page
    .getByRole("figure", { name: title })
    .locator("dl > div")
    .evaluateAll((rows) =>
      rows.map((row) => [
        row.querySelector("dt").textContent,
        {
          value: Number(row.querySelector("dd").textContent.replace(/[^\d.]/g, "")),
          width: row.querySelector(".bar").getBoundingClientRect().width,
        },
      ]),
    );
  return Object.fromEntries(bars);
}

/** The lowest WCAG contrast of an element's `property` against what lies behind it. */
export function leastContrast(page, selector, property) {
  return page.locator(selector).evaluateAll((elements, property) => {
    const luminance = (colour) =>
      colour
        .match(/[\d.]+/g)
        .slice(0, 3)
        .map((value) => value / 255)
        .map((value) => (value <= 0.04045 ? value / 12.92 : ((value + 0.055) / 1.055) ** 2.4))
        .reduce((sum, value, i) => sum + value * [0.2126, 0.7152, 0.0722][i], 0.05);
    const behind = (element) => {
      const { backgroundColor } = getComputedStyle(element);
      return backgroundColor.startsWith("rgba") ? behind(element.parentElement) : backgroundColor;
    };
    const ratios = elements.map((element) => {
      const front = luminance(getComputedStyle(element)[property]);
      const back = luminance(behind(property === "color" ? element : element.parentElement));
      return Math.max(front / back, back / front);
    });
    return Math.min(...ratios);
  }, property);
}

/** Moves within the loaded site through VitePress's router, which is quicker than a new load. */
export async function turnTo(page, path) {
  await page.evaluate((to) => {
    const { provides } = document.querySelector("#app").__vue_app__._context;
    const router = Object.getOwnPropertySymbols(provides)
      .map((key) => provides[key])
      .find((value) => value?.go);
    return router.go(to).then(() => new Promise(requestAnimationFrame));
  }, path);
  expect(await page.locator(".NotFound").count(), path).toBe(0);
}

/** The start of each code block that scrolls sideways. */
export function findWideCode(page) {
  return page.locator('.vp-doc div[class*="language-"] > pre').evaluateAll((blocks) => {
    // The other tabs of a code group are hidden, and so would have no width.
    for (const { parentElement } of blocks) parentElement.style.display = "block";
    return blocks
      .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
      .map(({ textContent }) => textContent.slice(0, 60));
  });
}
