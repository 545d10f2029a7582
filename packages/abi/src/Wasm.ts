import * as Address from "@ethin/primitives/Address";
import * as Bytes from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import { hasChecksum } from "@ethin/primitives/internal/checksum";
import { AbiEncodingError } from "./errors/classes.js";
import { refuse, reporting } from "./errors/fault.js";
import { copyInto, sizeOf } from "./internal/codec/hex.js";
import { load, loaded } from "./internal/wasm/instance.js";

/** The bytes that Keccak-256 absorbs at a time. */
const RATE = 136;
const TEXT_SIZE = 42;

/**
 * Loads the WebAssembly module. Await it once before you call the other functions here.
 *
 * @example
 * ```ts
 * import { checksumMany, init } from "ethin/Abi/Wasm";
 *
 * await init();
 * checksumMany(["0xd8da6bf26964af9d7eed9e03e53415d37aa96045"]);
 * ```
 * @returns A promise that resolves when the module is ready. Later calls load nothing.
 * @throws `AbiWasmError` if the platform cannot load the module.
 */
export function init(): Promise<void> {
  return load();
}

/** Runs a caller's iterator to its end first, since it might use the module's memory too. */
function toArray<Value>(values: Iterable<Value>): Value[] {
  const isList = typeof values === "object" && values?.[Symbol.iterator] && !Bytes.is(values);
  return isList
    ? [...values]
    : reporting(AbiEncodingError, () => refuse(values, "an array of inputs"));
}

/**
 * Hashes many inputs with Keccak-256, two at a time.
 *
 * @example
 * ```ts
 * import { init, keccak256Many } from "ethin/Abi/Wasm";
 *
 * await init();
 * const hashes = keccak256Many(["0x", new Uint8Array(32)]);
 * ```
 * @param inputs The inputs, each as bytes or hex.
 * @returns The hashes that `Keccak256.hash` would give, in order.
 * @throws `AbiWasmError` before `init` has finished, and `InvalidHexError` for an input that is
 * neither bytes nor hex.
 */
export function keccak256Many(inputs: Iterable<Bytes.BytesLike>): Hash[] {
  const wasm = loaded();
  const memory = new Uint8Array(wasm.memory.buffer);
  const [blocks, digests] = [wasm.blocks.value, wasm.digests.value];
  const messages = toArray(inputs).map((input) =>
    Bytes.is(input) ? input : Bytes.fromHex(input as string),
  );
  const hashes = new Array<Hash>(messages.length);

  /** Hands over the block at `at`, and returns its size. A message that has ended sends nothing. */
  function send(index: number, at: number): number {
    const message = messages[index];
    if (!message || at > message.length) return RATE;
    const block = message.length > RATE || at > 0 ? message.subarray(at, at + RATE) : message;
    memory.set(block, blocks + (index % 2) * RATE);
    return block.length;
  }

  for (let i = 0; i < messages.length; i += 2) {
    wasm.clearState();
    const longest = Math.max(messages[i]?.length ?? 0, messages[i + 1]?.length ?? 0);
    for (let at = 0; at <= longest; at += RATE) {
      const firstSize = send(i, at);
      const secondSize = send(i + 1, at);
      wasm.absorb(firstSize, secondSize);
      if (firstSize < RATE) hashes[i] = memory.slice(digests, digests + 32) as Uint8Array as Hash;
      if (secondSize < RATE)
        hashes[i + 1] = memory.slice(digests + 32, digests + 64) as Uint8Array as Hash;
    }
  }
  return hashes;
}

/**
 * Writes many addresses with their EIP-55 checksums.
 *
 * @example
 * ```ts
 * import { checksumMany, init } from "ethin/Abi/Wasm";
 *
 * await init();
 * checksumMany(["0xd8da6bf26964af9d7eed9e03e53415d37aa96045"]);
 * // ["0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045"]
 * ```
 * @param addresses The addresses, in any form that `Address.from` takes.
 * @returns The texts that `Address.toChecksummed` would give, in order.
 * @throws `AbiWasmError` before `init` has finished, and `InvalidAddressError` for a value that is
 * no address, or has a wrong checksum.
 */
export function checksumMany(addresses: Iterable<Address.Input>): `0x${string}`[] {
  const wasm = loaded();
  const memory = new Uint8Array(wasm.memory.buffer);
  const [source, texts, batchSize] = [wasm.addresses.value, wasm.texts.value, wasm.batchSize.value];
  const all = toArray(addresses);
  const decoder = new TextDecoder();
  const checksummed: `0x${string}`[] = [];
  for (let start = 0; start < all.length; start += batchSize) {
    const count = Math.min(batchSize, all.length - start);
    for (let i = 0; i < count; i++) {
      const address = all[start + i] as Address.Input;
      const at = source + i * 20;
      // `Address.from` reads the rarer forms, and names what is wrong with the rest.
      if (sizeOf(address) !== 20 || !copyInto(memory, at, address))
        memory.set(Address.from(address), at);
    }
    wasm.checksum(count);
    const text = decoder.decode(memory.subarray(texts, texts + count * TEXT_SIZE));
    for (let at = 0; at < text.length; at += TEXT_SIZE) {
      const result = text.slice(at, at + TEXT_SIZE) as `0x${string}`;
      const given = all[checksummed.length] as Address.Input;
      // A mistyped address must not come out with a valid checksum. `Address.from` refuses it.
      if (typeof given === "string" && given !== result && hasChecksum(given)) Address.from(given);
      checksummed.push(result);
    }
  }
  return checksummed;
}
