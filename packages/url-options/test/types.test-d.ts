import {
  type ArrayOptionMap,
  CompressionOptions,
  compressOptions,
  decompressOptions,
  type NumberOptionMap,
  type OptionMap,
  packOptions,
  readOptionsParam,
  type SelectedOptions,
  type StringOptionMap,
  unpackOptions,
} from "@ethin/url-options";
import { expectTypeOf } from "vitest";

type Letters = Set<"a" | "b">;

expectTypeOf(decompressOptions(["a", "b"] as const, "")).toEqualTypeOf<Letters>();
expectTypeOf(decompressOptions({ x: "a", y: "b" } as const, "")).toEqualTypeOf<Letters>();
expectTypeOf(unpackOptions({ 1: "a", 9: "b" } as const, "")).toEqualTypeOf<Letters>();
expectTypeOf(readOptionsParam(new URLSearchParams(), "q", ["a", "b"] as const)).toEqualTypeOf<
  Letters | undefined
>();

declare const any: OptionMap;
declare const byName: StringOptionMap;
declare const byId: NumberOptionMap;
declare const list: ArrayOptionMap;
expectTypeOf(decompressOptions(any, "")).toEqualTypeOf<SelectedOptions>();
expectTypeOf(decompressOptions(byName, "")).toEqualTypeOf<SelectedOptions>();
expectTypeOf(decompressOptions(list, "")).toEqualTypeOf<SelectedOptions>();
expectTypeOf(unpackOptions(byId, "")).toEqualTypeOf<SelectedOptions>();

compressOptions(any, new Set(["a"]), CompressionOptions.default());
compressOptions(any, new Set(["a"]), { includeUncompressed: true });
// @ts-expect-error A string is not a selection.
compressOptions(any, "a");
expectTypeOf(unpackOptions({ x: "a", y: "b" } as const, "")).toEqualTypeOf<Letters>();
packOptions({ name: "a" }, new Set());
