import { expect, it } from "vitest";
import * as Errors from "../src/errors/classes.js";
import { isRetryable, toRequestError } from "../src/errors/convert.js";

it.each(Object.entries(Errors))("%s can be written as JSON", (_tag, Class) => {
  const error = new Class({ message: "No.", args: [1n, Uint8Array.of(255)] });
  const json = JSON.parse(JSON.stringify(error));
  expect(json).toMatchObject({ _tag, message: "No.", args: ["1", "0xff"] });
});

it.each([
  ["eth_call", -32001, "block not found: 0x10", true],
  ["eth_call", -32012, "credits limited to 10000/sec", true],
  ["eth_call", -32002, "No state available for block 16", false],
  ["eth_call", -32016, "eth_call request was canceled due to enabled timeout.", false],
  ["eth_sendRawTransaction", -32005, "Transaction gas limit exceeds block gas limit", false],
])("retries %s after %i %j: %s", (method, code, message, expected) => {
  expect(isRetryable(toRequestError({ code, message }, method))).toBe(expected);
});
