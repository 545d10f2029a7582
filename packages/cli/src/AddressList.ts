import { randomInt } from "node:crypto";
import type * as Address from "@ethin/primitives/Address";

const SIZE = 20;

/**
 * Distinct addresses in the order of their first appearance. They share one buffer, because a
 * million separate arrays in a `Map` take ten times the memory.
 */
export class AddressList {
  #bytes = new Uint8Array(SIZE * 64);
  /** An open-addressed hash table of positions from 1, at most half full. 0 is a free slot. */
  #slots = new Uint32Array(128);
  /** Random, so that addresses chosen by a stranger do not all want one slot. */
  readonly #seed = randomInt(2 ** 32);
  length = 0;

  /** Appends an address. Gives false if the list already has it. */
  add(address: Uint8Array): boolean {
    if (this.length * SIZE === this.#bytes.length) this.#grow();
    const slot = this.#findSlot(address);
    if (this.#slots[slot]) return false;
    this.#bytes.set(address, this.length * SIZE);
    this.#slots[slot] = ++this.length;
    return true;
  }

  /** A view of the address at `index`. */
  at(index: number): Address.Address {
    return new Uint8Array(this.#bytes.buffer, index * SIZE, SIZE) as Address.Address;
  }

  slice(from = 0, to = this.length): Address.Address[] {
    return Array.from({ length: to - from }, (_, i) => this.at(from + i));
  }

  /** The addresses from `index` on, end to end. */
  toBytes(index = 0): Uint8Array {
    return this.#bytes.subarray(index * SIZE, this.length * SIZE);
  }

  /** Adds what `toBytes` gave. */
  addBytes(bytes: Uint8Array): void {
    for (let at = 0; at < bytes.length; at += SIZE) this.add(bytes.subarray(at, at + SIZE));
  }

  /** The slot that holds the address, or the free one where it belongs. */
  #findSlot(address: Uint8Array): number {
    let hash = this.#seed;
    for (let i = 0; i < SIZE; i++) {
      hash = Math.imul(hash ^ (address[i] as number), 0x9e3779b1);
      hash ^= hash >>> 15;
    }
    for (const mask = this.#slots.length - 1; ; hash++) {
      const position = this.#slots[hash & mask];
      if (!position || this.#holds(position - 1, address)) return hash & mask;
    }
  }

  #holds(index: number, address: Uint8Array): boolean {
    for (let i = 0; i < SIZE; i++) if (this.#bytes[index * SIZE + i] !== address[i]) return false;
    return true;
  }

  #grow(): void {
    const bytes = new Uint8Array(this.#bytes.length * 2);
    bytes.set(this.#bytes);
    this.#bytes = bytes;
    this.#slots = new Uint32Array(this.#slots.length * 2);
    for (let i = 0; i < this.length; i++) this.#slots[this.#findSlot(this.at(i))] = i + 1;
  }
}
