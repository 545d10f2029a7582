import { describe, expect, it } from "vitest";
import { z } from "zod";
import { drivers, object, textOf } from "./harness.js";

describe.each(drivers)("a tool's own schema in version $version, $mode", ({ ai, run }) => {
  async function inputsOf(inputSchema, body, strict) {
    const inputs = [];
    const t = ai.tool({ inputSchema, strict, execute: async (input) => inputs.push(input) });
    const { requests } = await run([`<call>t ${body}</call>`], { tools: { t } });
    return { inputs, answer: textOf(requests[1].prompt.at(-1)) };
  }
  const unit = z.enum(["wei", "ether"]);
  const branch = (kind, id) => z.object({ kind: z.literal(kind), id, unit: unit.catch("wei") });
  const union = z.discriminatedUnion("kind", [branch("a", z.int()), branch("b", z.string())]);

  it.each([
    ["v=gwei", "wei", unit.catch("wei")],
    ['{"v":"gwei"}', "wei", unit.catch("wei")],
    ['{"v":null}', "wei", unit.catch("wei")],
    ["", "wei", unit.catch("wei")],
    ["v=[ether,gwei]", ["ether", "wei"], z.array(unit.catch("wei"))],
    ["v=ETHER", "ether", z.preprocess((text) => text.toLowerCase(), unit)],
    ["v=7", "wei", z.preprocess((text) => (text === "7" ? "wei" : text), unit)],
    ["v=3", 1, z.literal([1, 2]).catch(1)],
    ["v=b", "a", z.literal("a").catch("a")],
    ["v=many", 5, z.int().catch(5)],
    ["v=many", 5, z.int().catch(5).nullable()],
    ["v=[1,x]", [], z.array(z.int()).catch([])],
    ["v.kind=b v.id=1 v.unit=gwei", { kind: "b", id: "1", unit: "wei" }, union],
  ])("turns %j into %j", async (body, v, schema) => {
    expect((await inputsOf(z.object({ v: schema }), body)).inputs).toEqual([{ v }]);
  });

  it.each([
    ["v=gwei", "ether", unit],
    ["v=many", "number", z.int().default(5)],
    ["v=1000000000000000001", "without loss", z.number().catch(0)],
    ["v.limt=1", "no such key", z.object({ limit: z.int().optional() }).default({})],
  ])("runs nothing for %j", async (body, problem, schema) => {
    const { inputs, answer } = await inputsOf(z.object({ v: schema }), body);
    expect(inputs).toEqual([]);
    expect(answer).toMatch(new RegExp(`^<tool-error>.*${problem}`, "s"));
  });

  it("is enforced for a strict tool, even if it looks like one with a validator", async () => {
    const inputSchema = ai.jsonSchema({
      $schema: "",
      ...object({ v: { enum: ["wei", "ether"] } }),
    });
    expect((await inputsOf(inputSchema, "v=gwei", true)).inputs).toEqual([]);
  });

  it.each([
    ["v=[1,000, 2,500]", z.string()],
    ["v=[1,500]", z.string()],
    ["v=[$1,000.50]", z.string()],
    ["v=[1,5, 2,5]", z.string()],
    ['{"v":[1,500]}', z.string()],
    ["v=[1,500, 2,500]", z.number()],
    ["v=[1,500, 2,500]", z.number().catch(0)],
  ])("lets the model mend %j, whose comma may be part of a number", async (body, item) => {
    const { inputs, answer } = await inputsOf(z.object({ v: z.array(item).catch([]) }), body);
    expect(inputs).toEqual([]);
    expect(answer).toMatch(/^<tool-error>t: v: a comma may be part of a number; quote/);
  });

  it.each([
    ['v=["1,000", "2,500"]', ["1,000", "2,500"], z.string()],
    ["v=[1, 500]", ["1", "500"], z.string()],
    ["v=[1,2,0xa1,0x123]", ["1", "2", "0xa1", "0x123"], z.string()],
    ["v=[100,200]", [100, 200], z.number()],
    ['{"v":[1,500, 2]}', [1, 500, 2], z.number()],
  ])("reads the list %j", async (body, v, item) => {
    expect((await inputsOf(z.object({ v: z.array(item) }), body)).inputs).toEqual([{ v }]);
  });

  it("is still enforced when it is plain JSON Schema, which the SDK does not validate", async () => {
    const schema = ai.jsonSchema(object({ v: { enum: ["wei", "ether"], default: "wei" } }));
    expect(await inputsOf(schema, "v=gwei")).toEqual({
      inputs: [],
      answer: '<tool-error>t: v: expected "wei" or "ether", got gwei</tool-error>',
    });
  });
});
