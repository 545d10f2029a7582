import * as Bytes from "@ethin/primitives/Bytes";
import { InvalidBytesError, InvalidHexError, InvalidIntegerError } from "@ethin/primitives/Errors";
import * as Hex from "@ethin/primitives/Hex";
import fc from "fast-check";
import { describe, expect, it } from "vitest";

describe.each([
  ["Hex", Hex],
  ["Bytes", Bytes],
])("%s", (_, M) => {
  const of = (hex) => M.from(hex);

  it("reads every form alike", () => {
    const bytes = Uint8Array.of(0xc0, 0xff);
    for (const value of ["0xC0fF", bytes, bytes.buffer, [0xc0, 0xff]]) {
      expect(M.isValid(value)).toBe(true);
      expect(Hex.from(M.from(value))).toBe("0xc0ff");
    }
    expect(M.toBytes(M.fromBytes(bytes))).toEqual(bytes);
    expect(M.is(of("0xC0"))).toBe(true);
    expect(M.is("0xC0")).toBe(false);
  });

  it.each([["hello"], ["0x1"], [3], [null], [[256]], [[1.5]], [new Array(2)]])(
    "refuses %j",
    (value) => {
      expect(M.isValid(value)).toBe(false);
      expect(() => M.from(value)).toThrow(
        typeof value === "string" ? InvalidHexError : InvalidBytesError,
      );
    },
  );

  it.each([
    [0n, {}, "0x00"],
    [256n, {}, "0x0100"],
    [1n, { size: 3 }, "0x000001"],
    [127n, { signed: true }, "0x7f"],
    [128n, { signed: true }, "0x0080"],
    [-128n, { signed: true }, "0x80"],
    [-129n, { signed: true }, "0xff7f"],
    [-1n, { signed: true, size: 2 }, "0xffff"],
  ])("writes %s with %j as %s", (value, options, hex) => {
    expect(M.fromBigInt(value, options)).toEqual(of(hex));
    expect(M.fromNumber(Number(value), options)).toEqual(of(hex));
    expect(M.toNumber(of(hex), options)).toBe(Number(value));
  });

  it("round-trips any integer", () => {
    const signed = { signed: true };
    fc.assert(
      fc.property(
        fc.bigInt(),
        (value) => M.toBigInt(M.fromBigInt(value, signed), signed) === value,
      ),
      { seed: 3 },
    );
  });

  it("never rounds, wraps or invents a number", () => {
    for (const attempt of [
      () => M.fromBigInt(-1n),
      () => M.fromBigInt(256n, { size: 1 }),
      () => M.fromBigInt(128n, { size: 1, signed: true }),
      () => M.fromBigInt(1n, { size: 1.5 }),
      () => M.fromNumber(1.5),
      () => M.fromNumber(2 ** 53),
      () => M.toNumber(of("0x20000000000000")),
    ]) {
      expect(attempt).toThrow(InvalidIntegerError);
    }
    expect(() => M.toBigInt(of("0x"))).toThrow('got "0x"');
  });

  it("keeps text exactly", () => {
    expect(M.fromString("é")).toEqual(of("0xc3a9"));
    for (const text of ["", "\ufeffa", "\0a", "🦄"])
      expect(M.toString(M.fromString(text))).toBe(text);
    expect(M.toString(of("0xff"))).toBe("\ufffd");
    expect(() => M.fromString("\ud83e")).toThrow(InvalidBytesError);
  });

  it("joins, also more parts than fit an argument list", () => {
    expect(M.concat("0x01", Uint8Array.of(2), "0x")).toEqual(of("0x0102"));
    expect(M.size(M.concat(new Array(200_000).fill("0x01")))).toBe(200_000);
  });

  it("slices within bounds", () => {
    expect(M.slice(of("0x010203"), 1)).toEqual(of("0x0203"));
    expect(M.slice(of("0x010203"), -2, -1)).toEqual(of("0x02"));
    expect(() => M.slice(of("0x010203"), 0, 4)).toThrow("a position within 3 bytes, got 4");
  });

  it("pads and trims either end", () => {
    expect(M.size(M.pad(of("0x01")))).toBe(32);
    expect(M.pad(of("0x01"), 2)).toEqual(of("0x0001"));
    expect(M.pad(of("0x01"), 2, "right")).toEqual(of("0x0100"));
    expect(M.trim(of("0x000100"))).toEqual(of("0x0100"));
    expect(M.trim(of("0x000100"), "right")).toEqual(of("0x0001"));
    expect(M.trim(of("0x0000"))).toEqual(of("0x"));
    expect(M.trim(of("0x0000"), "right")).toEqual(of("0x"));
    expect(() => M.pad(of("0x0102"), 1)).toThrow(InvalidBytesError);
    expect(() => M.pad(of("0x01"), 2, "end")).toThrow('"left" or "right"');
  });

  it("compares content and length", () => {
    expect(M.equals(of("0xAB"), of("0xab"))).toBe(true);
    expect(M.equals(of("0xab"), of("0xab00"))).toBe(false);
  });
});

it("reads JSON-RPC quantities", () => {
  expect(Hex.toBigInt("0x1")).toBe(1n);
  expect(() => Hex.toBigInt("1")).toThrow(InvalidHexError);
});

it("shares no memory with its input", () => {
  const source = Buffer.from([1, 2]);
  const copies = [
    Bytes.from(source),
    Bytes.slice(source),
    Bytes.trim(source),
    Bytes.concat(source),
  ];
  source.fill(0);
  expect(copies.map(Bytes.toHex)).toEqual(new Array(4).fill("0x0102"));
});

it("sorts a prefix first", () => {
  const sorted = ["0x02", "0x0100", "0x01"].map(Bytes.from).sort(Bytes.compare);
  expect(sorted.map(Bytes.toHex)).toEqual(["0x01", "0x0100", "0x02"]);
});
