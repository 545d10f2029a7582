import { describe, expect, it } from "vitest";
import { exchange, object, read, toolOf, write } from "./harness.js";

const string = { type: "string" };
const integer = { type: "integer" };
const schema = object({
  s: string,
  i: integer,
  n: { type: "number" },
  b: { type: "boolean" },
  maybe: { type: ["string", "null"] },
  either: { anyOf: [string, integer] },
  unit: { enum: ["metric", "7"] },
  tags: { type: "array", items: string },
  grid: { type: "array", items: { type: "array", items: integer } },
  pair: { type: "array", items: [string, integer], additionalItems: false },
  o: object({ x: integer, deep: object({ y: string }), "a.b": integer }),
  rows: { type: "array", items: object({ id: integer }, ["id"]) },
  any: {},
});
const WEI = "1000000000000000001";

describe("a call's arguments", () => {
  it.each([
    ["", {}],
    ["s=a\n\ti = 2\r\n b=true ", { s: "a", i: 2, b: true }],
    ['s="a </call> <call>t</call>"', { s: "a </call> <call>t</call>" }],
    ["s='a </call> \\'b\\''", { s: "a </call> 'b'" }],
    ["s=O'Brien i=1", { s: "O'Brien", i: 1 }],
    ['s=5"', { s: '5"' }],
    ['s=https://a.b/c?d="e,f]&g=<h></cal', { s: 'https://a.b/c?d="e,f]&g=<h></cal' }],
    ["s=C:\\new", { s: "C:\\new" }],
    ['s="\\u00e9\\ud83d\\ude00\\n\\"\\\\"', { s: 'é😀\n"\\' }],
    ['s="two\nlines"', { s: "two\nlines" }],
    ['s="" i=1', { s: "", i: 1 }],
    ...["123", "true", "null", "[1]", "{}", "007", "1.50"].flatMap((s) => [
      [`s=${s}`, { s }],
      [`s="${s}"`, { s }],
    ]),
    ['i="5" b="false"', { i: 5, b: false }],
    ["i=1.0 n=-2.5e-3", { i: 1, n: -0.0025 }],
    ["i=9007199254740991 n=6.02e23", { i: 2 ** 53 - 1, n: 6.02e23 }],
    [`s=${WEI} either=${WEI} any=${WEI}`, { s: WEI, either: WEI, any: WEI }],
    ["maybe=null either=5", { maybe: null, either: 5 }],
    ['maybe="null" either="5"', { maybe: "null", either: "5" }],
    ["unit=7", { unit: "7" }],
    ['tags=[ "New York" , it\'s,12, "]" ,]', { tags: ["New York", "it's", "12", "]"] }],
    ["tags=[] grid=[[1, 2], []] pair=[1,1]", { tags: [], grid: [[1, 2], []], pair: ["1", 1] }],
    ['o.x=1 o.deep.y=2 o."a.b"=3', { o: { x: 1, deep: { y: "2" }, "a.b": 3 } }],
    ["o={}", { o: {} }],
    ["o.deep={}", { o: { deep: {} } }],
    ["o={x:1, deep={y=z}}", { o: { x: 1, deep: { y: "z" } } }],
    ["rows.1.id=2 rows[0].id=1", { rows: [{ id: 1 }, { id: 2 }] }],
    ['rows=[{"id": 1}]', { rows: [{ id: 1 }] }],
    ["any.0=a any.toString=[1,true,x]", { any: { 0: "a", toString: [1, true, "x"] } }],
    [`{"s": ${WEI}, "maybe": null, "o": {"a.b": 1}}`, { s: WEI, maybe: null, o: { "a.b": 1 } }],
  ])("reads %j", async (body, input) => {
    expect(await read(schema, `<call>t ${body}</call>`)).toEqual(input);
  });

  it.each([
    ["s=a s=b", "s is given twice"],
    ['{"s":"a","s":"b"}', "s is given twice"],
    ["o.x=1 o.x=1", "o.x is given twice"],
    ["o={} o.x=1", "o is given twice"],
    ["o.x=1 o={}", "o is given twice"],
    ["i=1.9", "i: expected integer, got 1.9"],
    ["i=", "expected a value for i, got the end of the call"],
    ['i=""', 'i: expected integer, got ""'],
    ["i= n=1", "i has no value"],
    ["s= i=1", "s has no value"],
    ["i=0x10", "expected integer"],
    ["b=yes", "expected boolean"],
    ["unit=si", 'expected "metric" or "7", got si'],
    ...[
      WEI,
      "1000000000000000000",
      "9007199254740992",
      "1e400",
      "1e-400",
      "1.000000000000000001",
    ].flatMap((value) => [
      [`n=${value}`, "without loss"],
      [`i=${value}`, "without loss"],
      [`{"n":${value}}`, "without loss"],
    ]),
    ["i=1e18", "without loss"],
    ["__proto__.x=1", "__proto__ cannot be a key"],
    ['any={"\\u005f_proto__":{"x":1}}', "__proto__ cannot be a key"],
    ["constructor.prototype.x=1", "constructor: no such key"],
    ["s=two words", "words is not key=value"],
    ["s=a, i=1", "ends in a comma"],
    ["tags=[New York]", "quote an item that has spaces"],
    ["tags=[a", "got the end of the call"],
    ["tags=[a}", "got }"],
    ["tags=a", "tags: expected array, got a"],
    ["pair=[a,1,2]", "pair.2: expected nothing"],
    ["rows.0.id=1 rows.2.id=3", "no gap"],
    ["rows.4294967294.id=1", "no gap"],
    ["rows=[{}]", "rows.0.id: missing"],
    ['s="\\d"', "\\d is not an escape"],
    ['s="\\u12"', "\\u is not an escape"],
    ['s="open', "quote was left open"],
    ["s=a<call>t", "must be closed"],
    ['{"s":null}', "s: expected string, got null"],
    ['{"s":word}', "word is not JSON"],
    ['{"s":"a"} i=1', "expected the end of the call"],
    ["[1]", "expected object, got a list"],
  ])("refuses %j", async (body, problem) => {
    expect(await read(schema, `<call>t ${body}</call>`)).toContain(problem);
    expect({}.x).toBeUndefined();
  });

  it.each([`any=${"[".repeat(100_000)}`, `any${".a".repeat(100_000)}=1`])(
    "refuses deep nesting %#",
    async (body) => {
      expect(await read(schema, `<call>t ${body}</call>`)).toContain("deeper than 64");
    },
  );

  it("reads a JSON body that touches the name", async () => {
    expect(await read(schema, '<call>t{"s":"</call>"}</call>')).toEqual({ s: "</call>" });
  });

  it("supplies a required object whose fields are all optional", async () => {
    expect(await read(object({ o: object({ x: integer }) }, ["o"]), "<call>t</call>")).toEqual({
      o: {},
    });
  });
});

describe("schemas", () => {
  it("choose the branch of a union by its tag", async () => {
    const branch = (kind, id) => object({ kind: { const: kind }, id }, ["kind", "id"]);
    const union = { oneOf: [branch("a", integer), branch("b", string)] };
    expect(await read(union, "<call>t id=1 kind=b</call>")).toEqual({ kind: "b", id: "1" });
    expect(await read(union, "<call>t id=1 kind=a</call>")).toEqual({ kind: "a", id: 1 });
    expect(await read(union, "<call>t kind=c</call>")).toContain("no alternative fits");
  });

  it("follow references, intersections and nullable", async () => {
    const linked = {
      allOf: [
        object({ a: { $ref: "#/$defs/a~1b%20c" }, n: { type: "number" } }),
        object({ n: integer, m: { ...integer, nullable: true } }),
      ],
      $defs: { "a/b c": { anyOf: [string, { $ref: "#/$defs/a~1b%20c" }] } },
    };
    expect(await read(linked, "<call>t a=1 n=2 m=null</call>")).toEqual({ a: "1", n: 2, m: null });
    expect(await read(linked, "<call>t n=2.5</call>")).toContain("expected integer");
  });

  it("are not walked once for every path through their shared definitions", async () => {
    const keys = [..."abcdef"];
    const level = (depth) =>
      object(Object.fromEntries(keys.map((key) => [key, { $ref: `#/$defs/${depth + 1}` }])));
    const $defs = { ...Array.from({ length: 14 }, (_, depth) => level(depth)), 14: integer };
    const shared = { ...level(0), $defs };
    const { prompt } = await exchange([toolOf(shared)]);
    expect(prompt[0].content.length).toBeLessThan(20_000);
    const path = Array(14).fill("f");
    expect(await read(shared, `<call>t ${path.join(".")}=1</call>`)).toEqual(
      path.reduce((inner) => ({ f: inner }), 1),
    );
  });

  it("follow a reference whose percent sign is no escape", async () => {
    const odd = { ...object({ a: { $ref: "#/$defs/%fee" } }), $defs: { "%fee": string } };
    expect(await read(odd, "<call>t a=1</call>")).toEqual({ a: "1" });
  });

  it("do not try every combination of nested unions", async () => {
    const branch = (key) => object({ next: { $ref: "#" }, [key]: integer }, [key]);
    const body = `${'{"next":'.repeat(60)}{}${"}".repeat(60)}`;
    expect(await read({ anyOf: [branch("a"), branch("b")] }, `<call>t ${body}</call>`)).toContain(
      "no alternative",
    );
  });
});

describe("a call in the history", () => {
  const simple = object({
    s: string,
    maybe: schema.properties.maybe,
    tags: schema.properties.tags,
    o: schema.properties.o,
  });
  const rows = [{ id: 1 }, { id: 2 }];

  it.each(
    [
      [simple, {}, "t"],
      [
        simple,
        { s: "123", maybe: "null", tags: ["a b", "1"] },
        't s=123 maybe="null" tags=["a b",1]',
      ],
      [simple, { o: { x: 1, deep: {} } }, "t o.x=1 o.deep={}"],
      [simple, { s: 10n ** 18n + 1n }, `t s=${WEI}`],
      [simple, { s: "</call>" }, 't s="\\u003c/call>"'],
      [simple, { s: "a" }, 't {"s":"a"}', { syntax: "json" }],
      [schema, { rows }, 't {"rows":[{"id":1},{"id":2}]}'],
      [schema, { rows }, "t rows.0.id=1 rows.1.id=2", { fallbackToJson: "force" }],
    ].map(([tool, input, text, options]) => ({ tool, input, text, options })),
  )("is written as $text", async ({ tool, input, text, options }) => {
    expect(await write(tool, input, options)).toBe(`<call>${text}</call>`);
  });
});
