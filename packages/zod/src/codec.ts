import { InvalidValueError } from "@ethin/primitives/Errors";
import type { Format } from "@ethin/primitives/internal/formats";
import * as z from "zod/v4";

type Codec<Input, Value> = z.ZodCodec<z.ZodType<Input, Input>, z.ZodType<Value, Value>>;

/** A codec between text and a branded value. */
export type TextCodec<Value> = Codec<string, Value>;

/** A codec that takes an integer in any exact form, and writes decimal text. */
export type IntegerCodec<Value> = Codec<string | number | bigint, Value>;

interface Conversions<Input, Value> {
  is(value: unknown): boolean;
  decode(input: Input): Value;
  encode(value: Value): string;
}

function codec<Input, Value>(
  input: z.ZodType,
  { title }: Format,
  { is, decode, encode }: Conversions<Input, Value>,
): Codec<Input, Value> {
  const output = z.custom<Value>((value) => is(value), `Invalid value: ${title}`);
  return z.codec(input as z.ZodType<Input, Input>, output, {
    decode(given, context) {
      try {
        return decode(given);
      } catch (error) {
        if (!(error instanceof InvalidValueError)) throw error;
        context.issues.push({ code: "custom", message: error.message, input: given });
        return z.NEVER;
      }
    },
    encode: (value) => encode(value) as Input,
  });
}

export function textCodec<Value>(
  format: Format,
  conversions: Conversions<string, Value>,
): TextCodec<Value> {
  return codec(z.string().meta(format), format, conversions);
}

export function integerCodec<Value>(
  format: Format,
  conversions: Conversions<string | number | bigint, Value>,
): IntegerCodec<Value> {
  // A union with `z.bigint()` has no JSON Schema. In JSON only text is exact, so that is asked for.
  return codec(z.unknown().meta({ type: "string", ...format }), format, conversions);
}
