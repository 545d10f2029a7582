import * as Address from "@ethin/primitives/Address";
import * as codecs from "@ethin/zod";
import { expect, it } from "vitest";
import { z } from "zod";

const { address, ether, gwei, hash, hex, uint256, wei } = codecs;
const holder = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const word = `0x${"ab".repeat(32)}`;
const jsonSchema = (schema) => z.toJSONSchema(schema, { io: "input" });

it.each([
  [address, holder.toLowerCase(), Address.from(holder), holder],
  [hash, word, new Uint8Array(32).fill(0xab), word],
  [hex, "0xC0FFEE", "0xc0ffee", "0xc0ffee"],
  [uint256, `0x${"f".repeat(64)}`, 2n ** 256n - 1n, String(2n ** 256n - 1n)],
  [uint256, 5, 5n, "5"],
  [wei, -7n, -7n, "-7"],
  [gwei, "1.50", 1_500_000_000n, "1.5"],
  [ether, "0.000000000000000001", 1n, "0.000000000000000001"],
])("decodes, and encodes to what its JSON Schema asks for (%#)", (make, input, value, output) => {
  expect(make().parse(input)).toEqual(value);
  expect(make().encode(value)).toBe(output);
  expect(output).toMatch(new RegExp(jsonSchema(make()).pattern, "u"));
});

it.each([
  [address, holder.replace("dA", "Da"), "checksum"],
  [address, "0x1234", "20 bytes"],
  [hash, holder, "32 bytes"],
  [hex, "0x123", "pairs"],
  [uint256, "NaN", "exact integer"],
  [uint256, -1, "from 0"],
  [uint256, 2 ** 53, "exact integer"],
  [wei, "1.5", "exact integer"],
  [gwei, "0.0000000001", "9 decimals"],
  [ether, "1,5", "comma"],
  [ether, 1.5, "string"],
])("makes an issue of a bad value (%#)", (make, input, cause) => {
  const { error } = z.object({ field: make() }).safeParse({ field: input });
  expect(error.issues).toMatchObject([{ path: ["field"], message: expect.stringMatching(cause) }]);
});

it.each(Object.entries(codecs))("%s never throws, either way, and is required", (_, make) => {
  for (const bad of [undefined, null, {}, [], true, "", Symbol(), 2n ** 300n]) {
    expect(make().safeParse(bad).success).toBe(false);
    expect(make().safeEncode(bad).success).toBe(false);
  }
  const holding = z.object({ field: make() });
  expect(holding.safeParse({}).success).toBe(false);
  expect(jsonSchema(holding)).toMatchObject({
    properties: { field: { type: "string" } },
    required: ["field"],
  });
});

it.each(Object.entries({ wei, gwei, ether }))(
  "names the unit %s, also under another description",
  (unit, make) => {
    expect(jsonSchema(make()).description).toContain(` ${unit}`);
    expect(jsonSchema(make().describe("The tip"))).toMatchObject({
      title: `Amount in ${unit}`,
      description: "The tip",
    });
  },
);

it("keeps a private key out of its issues", () => {
  const key = "4c0883a69102937d6231471b5dbb6204fe5129617082792ae468d01a3f362318";
  expect(JSON.stringify(address().safeParse(`0x${key}`).error.issues)).not.toContain(
    key.slice(0, 8),
  );
});
