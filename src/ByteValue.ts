import * as Bytes from "@ethin/primitives/Bytes";
import type { Hex } from "@ethin/primitives/Hex";

const inspect = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

/** What every value of the callable constructors is: a real `Uint8Array` that prints as hex. */
export abstract class ByteValue<Plain extends Bytes.Bytes> extends Uint8Array {
  /** `slice`, `subarray`, `map` and `filter` give plain bytes: part of an address is not an address. */
  static get [Symbol.species](): Uint8ArrayConstructor {
    return Uint8Array;
  }

  /** The name it prints under. Class names do not survive minification. */
  protected abstract get kind(): string;

  /** Writes the value as lower-case `0x…` text. */
  toHex(): Hex {
    return Bytes.toHex(this);
  }

  /** Copies the value into plain bytes, without methods. */
  toBytes(): Bytes.Bytes {
    return Bytes.fromBytes(this);
  }

  /** Tells whether `other` holds the same bytes. */
  equals(other: Plain): boolean {
    return Bytes.equals(this, other);
  }

  /** Gives the hex, which is how `JSON.stringify` writes the value. */
  toJSON(): Hex {
    return this.toHex();
  }

  /** Gives the hex, which is how a template writes the value. */
  override toString(): Hex {
    return this.toHex();
  }

  [inspect](): string {
    return `${this.kind}("${this.toHex()}")`;
  }
}
