import { refuse, refuseBytes } from "../../errors/fault.js";
import { type Coder, wordCoder } from "./Coder.js";
import { copyInto, sizeOf } from "./hex.js";
import { claim, isZero, type Reader, readBytes, readSize, refuseWord } from "./Reader.js";
import { reserve, writeSmall } from "./Writer.js";

let encoder: InstanceType<typeof TextEncoder> | undefined;
let decoder: InstanceType<typeof TextDecoder> | undefined;

const padded = (size: number) => Math.ceil(size / 32) * 32;

/** `size` bytes that start `offset` bytes into a word: `address`, `bytesN` and `function`. */
export function sizedCoder(type: string, size: number, offset = 0): Coder {
  const padding = offset ? 0 : size;
  return wordCoder(
    type,
    (writer, value) => {
      const at = reserve(writer, 32) + offset;
      if (sizeOf(value) !== size || !copyInto(writer.bytes, at, value)) {
        refuseBytes(value, `${type} as ${size} bytes or their hex`);
      }
    },
    (reader, at) => {
      if (reader.strict && !isZero(reader, at + padding, at + padding + 32 - size)) {
        refuseWord(reader, at, `${type} padded with zeros`);
      }
      const value = readBytes(reader, at + offset, size);
      return reader.checksum && type === "address" ? reader.checksum(value as string) : value;
    },
  );
}

/** The padding is not required, because solc 0.4 leaves it off the last value. */
function readLength(reader: Reader, at: number): number {
  const length = readSize(reader, at);
  claim(reader, at + 32, length, length + 32);
  return length;
}

export function bytesCoder(): Coder {
  return {
    type: "bytes",
    dynamic: true,
    size: 32,
    write(writer, value) {
      const size = sizeOf(value);
      writeSmall(writer, size);
      const at = reserve(writer, padded(size));
      if (size < 0 || !copyInto(writer.bytes, at, value)) {
        refuseBytes(value, "bytes, or 0x and pairs of hex digits");
      }
    },
    read: (reader, at) => readBytes(reader, at + 32, readLength(reader, at)),
  };
}

export function stringCoder(): Coder {
  return {
    type: "string",
    dynamic: true,
    size: 32,
    write(writer, value) {
      if (typeof value !== "string") refuse(value, "a string");
      // A UTF-16 unit takes at most 3 bytes. What is not needed is given back below.
      const at = reserve(writer, 32 + padded(3 * value.length)) + 32;
      encoder ??= new TextEncoder();
      const { written } = encoder.encodeInto(value, writer.bytes.subarray(at));
      if (written > value.length && /\p{Cs}/u.test(value)) {
        refuse(value, "a string without lone surrogates");
      }
      writer.view.setUint32(at - 4, written);
      writer.end = at + padded(written);
    },
    read(reader, at) {
      decoder ??= new TextDecoder("utf-8", { ignoreBOM: true });
      return decoder.decode(reader.bytes.subarray(at + 32, at + 32 + readLength(reader, at)));
    },
  };
}
