import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import * as Bytes from "@ethin/primitives/Bytes";
import { InvalidValueError } from "@ethin/primitives/Errors";
import { missing } from "@ethin/testkit/requirements";
import { vectorPath } from "@ethin/testkit/vectors";
import { keccak256 } from "viem";
import { describe, expect, it } from "vitest";
import { parse } from "yaml";
import * as Rpc from "../src/index.js";

function readAll(folder, extension) {
  const directory = vectorPath(`execution-apis/${folder}`);
  return readdirSync(directory, { recursive: true })
    .filter((file) => file.endsWith(extension))
    .map((file) => ({ file, text: readFileSync(join(directory, file), "utf8") }));
}

const recordings = () =>
  readAll("tests", ".io").flatMap(({ file, text }) =>
    [...text.matchAll(/^>> (.*)\n<< (.*)$/gm)].map(([, request, reply]) => ({
      file,
      request: JSON.parse(request),
      reply: JSON.parse(reply),
    })),
  );

const capitalize = (name) => name[0].toUpperCase() + name.slice(1);

function builderOf(method) {
  const [namespace, name] = method.split("_").map(capitalize);
  return { ...Rpc }[namespace]?.[`${name}Request`];
}

const BYTE_FIELDS = ["input", "data", "code", "eth_sendRawTransaction"];

/** Recorded parameters as a user would hold them: bytes, bigints and pairs. */
function toNative(value, field) {
  if (Array.isArray(value)) return value.map((item) => toNative(item, field));
  if (typeof value === "object" && value) {
    const entries = Object.entries(value);
    return entries[0]?.[0].startsWith("0x")
      ? entries.map(([key, item]) => [Bytes.from(key), toNative(item, key)])
      : Object.fromEntries(entries.map(([key, item]) => [key, toNative(item, key)]));
  }
  if (!/^0x[\da-f]*$/i.test(value)) return value;
  if (field === "r" || field === "s") return BigInt(value);
  if (BYTE_FIELDS.includes(field) || [42, 66].includes(value.length)) return Bytes.from(value);
  return /^0x0./.test(value) ? value : BigInt(value);
}

const lowerHex = (value) =>
  JSON.parse(JSON.stringify(value).replace(/"0x[\da-f]+"/gi, (hex) => hex.toLowerCase()));

function toWire(value) {
  if (typeof value === "bigint") return `0x${value.toString(16)}`;
  if (value instanceof Uint8Array) return Bytes.toHex(value);
  if (Array.isArray(value)) return value.map(toWire);
  if (typeof value !== "object" || !value) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, toWire(item)]));
}

/** What there is to parse in a result, however it is listed or keyed. */
const itemsOf = (result) =>
  result?.hash || result?.transactionHash || !result
    ? [result]
    : Object.values(result).flatMap(itemsOf);

const PARSERS = [
  [/^eth_(getBlockBy|simulate)/, Rpc.parseBlock],
  [/^eth_getTransactionBy/, Rpc.parseTransaction],
  [/^txpool_content/, Rpc.parseTransaction],
  [/Receipts?$/, Rpc.parseReceipt],
  [/^eth_getLogs/, Rpc.parseLog],
];

describe.skipIf(missing("vectors"))("the JSON-RPC specification", () => {
  it("has no method without a builder", () => {
    const methods = readAll("src", ".yaml")
      .flatMap(({ text }) => parse(text))
      .flatMap((entry) => entry?.name ?? []);
    expect(methods.length).toBeGreaterThan(50);
    expect(methods.filter((method) => !builderOf(method))).toEqual([]);
  });

  it("has its recorded requests reproduced, from wire values and from branded ones", () => {
    const all = recordings();
    const refused = [];
    for (const { file, request, reply } of all) {
      const { method, params = [] } = request;
      const build = builderOf(method);
      try {
        build(...params);
      } catch (error) {
        // A builder may refuse only what the node refused too.
        expect(error, file).toBeInstanceOf(InvalidValueError);
        expect(reply.error?.code, file).toBe(-32602);
        refused.push(file);
        continue;
      }
      const expected = lowerHex({ method, params });
      expect(build(...params), file).toStrictEqual(expected);
      expect(build(...toNative(params, method)), file).toStrictEqual(expected);
    }
    expect(all.length).toBeGreaterThanOrEqual(228);
    expect(refused.filter((file) => !/invalid|error/.test(file))).toEqual([]);
  });

  it("has its recorded blocks, transactions, receipts and logs parsed without loss", () => {
    let count = 0;
    for (const { file, request, reply } of recordings()) {
      const [, parser] = PARSERS.find(([pattern]) => pattern.test(request.method)) ?? [];
      if (!parser || reply.error || request.method.startsWith("debug")) continue;
      for (const wire of itemsOf(reply.result)) {
        const parsed = parser(wire);
        expect(toWire(parsed), file).toEqual(wire);
        // Only a simulated block has a field that the parser does not know.
        const unparsed = JSON.stringify({ ...parsed, calls: [] }, function (key, value) {
          // Bytes reach a replacer as hex already, so it looks at the original.
          return typeof value === "bigint" || this[key] instanceof Uint8Array ? 0 : value;
        });
        expect(unparsed, file).not.toContain('"0x');
        count++;
      }
    }
    expect(count).toBeGreaterThan(200);
  });

  it("has every recorded reply delivered by the provider after one attempt", async () => {
    for (const { file, request, reply } of recordings()) {
      const fetch = async (_, { body }) => Response.json({ ...reply, id: JSON.parse(body).id });
      const retried = [];
      const onEvent = ({ type, error }) => type === "retry" && retried.push(error.message);
      const provider = Rpc.http("http://127.0.0.1", { fetch, onEvent, retry: { initialDelay: 0 } });
      const answer = provider.request(request);
      if (reply.error) await expect(answer, file).rejects.toMatchObject(reply.error);
      else expect(await answer, file).toEqual(reply.result);
      expect(
        retried.filter((message) => message !== "header not found"),
        file,
      ).toEqual([]);
    }
  });

  it("has the hash of each recorded raw transaction computed when the node knows it", async () => {
    const error = { code: -32000, message: "already known" };
    const fetch = async (_, { body }) => Response.json({ id: JSON.parse(body).id, error });
    const sent = recordings().filter(({ request }) => request.method === "eth_sendRawTransaction");
    for (const { file, request, reply } of sent) {
      expect(await Rpc.http("http://127.0.0.1", { fetch }).request(request), file).toBe(
        reply.result,
      );
    }
    // The blob transaction is among them: its hash is not that of the bytes sent.
    expect(sent.some(({ request, reply }) => keccak256(request.params[0]) !== reply.result)).toBe(
      true,
    );
  });
});
