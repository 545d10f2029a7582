import * as Schemas from "@ethin/effect";
import { Effect, Schema } from "effect";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

const { Address, Bytecode, Bytes, CallData, Ether, Gwei, Hash, Hex, Selector, Uint, Wei } = Schemas;
const checksummed = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const bytesOf = (hex) => new Uint8Array(Buffer.from(hex.slice(2), "hex"));
const jsonSchema = (schema) => Schema.toJsonSchemaDocument(schema).schema;
const textForm = (schema) => jsonSchema(schema).anyOf?.[0] ?? jsonSchema(schema);
const word = `0x${"ab".repeat(32)}`;

describe("schemas", () => {
  it.each([
    [Address.Hex, checksummed, bytesOf(checksummed), checksummed.toLowerCase()],
    [Address.Checksummed, checksummed.toLowerCase(), bytesOf(checksummed), checksummed],
    [Address.Bytes, Buffer.from(bytesOf(checksummed)), bytesOf(checksummed), bytesOf(checksummed)],
    [Hash.Hex, word, bytesOf(word), word],
    [Selector.Hex, "0xa9059cbb", bytesOf("0xa9059cbb"), "0xa9059cbb"],
    [CallData.Hex, "0xa9059cbb00", bytesOf("0xa9059cbb00"), "0xa9059cbb00"],
    [Bytecode.Hex, "0x6000", bytesOf("0x6000"), "0x6000"],
    [Bytes.Hex, "0x", bytesOf("0x"), "0x"],
    [Hex.String, "0xab", "0xab", "0xab"],
    [Hex.Bytes, bytesOf("0xab"), "0xab", bytesOf("0xab")],
    [Uint.Uint256, 5n, 5n, "5"],
    [Uint.Uint8, "0xff", 255n, "255"],
    [Uint.ofBits(24), 70_000, 70_000n, "70000"],
    [Uint.Hex, "0x010", 16n, "0x10"],
    [Wei.Wei, "-7", -7n, "-7"],
    [Wei.Hex, "0xff", 255n, "0xff"],
    [Wei.FromEther, "1.5", 1_500_000_000_000_000_000n, "1.5"],
    [Wei.FromGwei, "2", 2_000_000_000n, "2"],
    [Gwei.Gwei, "1.50", "1.5", "1.5"],
    [Ether.Ether, "0.10", "0.1", "0.1"],
  ])("decodes and encodes back (%#)", (schema, input, value, output) => {
    const decoded = Schema.decodeUnknownSync(schema)(input);
    expect(decoded).toEqual(value);
    expect(Schema.encodeSync(schema)(decoded)).toEqual(output);
    if (typeof input === "object" || typeof output !== "string") return;
    expect(output).toMatch(new RegExp(textForm(schema).pattern, "u"));
  });

  it.each([
    [Wei.FromEther, "in ether"],
    [Ether.Ether, "in ether"],
    [Wei.FromGwei, "in gwei"],
    [Gwei.Gwei, "in gwei"],
    [Wei.Wei, "of wei"],
    [Wei.Hex, "in wei"],
    [Uint.Uint256, "2^256"],
  ])("has a JSON Schema of text, with the unit (%#)", (schema, unit) => {
    const { type, description, pattern } = textForm(schema);
    expect([type, description]).toEqual(["string", expect.stringContaining(unit)]);
    expect("NaN").not.toMatch(new RegExp(pattern, "u"));
  });

  it.each([
    [Address.Hex, "0x1234"],
    [Address.Hex, 5n],
    [Address.Checksummed, checksummed.replace("dA", "Da")],
    [Hash.Hex, checksummed],
    [CallData.Hex, "0x12"],
    [Bytes.Hex, "0x123"],
    [Uint.Uint256, -1n],
    [Uint.Uint256, 2n ** 256n],
    [Uint.Uint256, 2 ** 53 + 2],
    [Uint.Uint256, ""],
    [Uint.Uint256, null],
    [Wei.Wei, {}],
    [Uint.Uint8, 256],
    [Uint.Hex, "10"],
    [Wei.FromGwei, "0.0000000001"],
  ])("refuses bad input as a SchemaError (%#)", (schema, input) => {
    const error = Effect.runSync(Effect.flip(Schema.decodeUnknownEffect(schema)(input)));
    expect(error._tag).toBe("SchemaError");
  });

  it("offers for a uint no number but a whole one from 0, and takes that from JSON", () => {
    expect(jsonSchema(Uint.Uint256).anyOf.slice(1)).toMatchObject([
      { type: "integer", minimum: 0 },
    ]);
    expect(
      [5, "5"].map((each) => Schema.decodeSync(Schema.toCodecJson(Uint.Uint256))(each)),
    ).toEqual([5n, 5n]);
  });

  it("names the value and where it stood", () => {
    const decode = Schema.decodeUnknownSync(Schema.Struct({ to: Address.Hex }));
    expect(() => decode({ to: "0x12" })).toThrow(/0x12[\s\S]*"to"/);
  });

  it("refuses to encode what it could not have decoded", () => {
    const encode = (schema, value) =>
      Effect.runSync(Effect.flip(Schema.encodeEffect(schema)(value)));
    expect(encode(Address.Hex, bytesOf(word))._tag).toBe("SchemaError");
    expect(encode(Wei.Hex, -1n)._tag).toBe("SchemaError");
  });

  it("carries any uint256 through JSON", () => {
    const json = Schema.fromJsonString(Schema.Struct({ amount: Uint.Uint256 }));
    fc.assert(
      fc.property(fc.bigInt(0n, 2n ** 256n - 1n), (amount) => {
        expect(Schema.decodeSync(json)(Schema.encodeSync(json)({ amount }))).toEqual({ amount });
      }),
      { seed: 1 },
    );
  });
});
