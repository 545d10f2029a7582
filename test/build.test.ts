import { expect, it } from "vitest";
import { inlineConstants } from "../scripts/build/constants.mjs";

it("inlines constants without touching exports, keys, text or shadowing names", async () => {
  const { code } = await inlineConstants.renderChunk(`var LIMIT = 6e4;
var KIND = "too-much";
var SHARED = 8;
var values = [LIMIT, { KIND }, "LIMIT", ((LIMIT) => LIMIT)(1), SHARED];
export {
  SHARED,
  values
};
`);
  expect(code).not.toMatch(/var (LIMIT|KIND)/);
  expect({ ...(await import(`data:text/javascript,${encodeURIComponent(code)}`)) }).toEqual({
    SHARED: 8,
    values: [60_000, { KIND: "too-much" }, "LIMIT", 1, 8],
  });
});
