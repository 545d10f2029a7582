import { AbiWasmError } from "../../errors/classes.js";

/** What `wasm/index.ts` exports. */
interface Exports {
  readonly memory: { readonly buffer: ArrayBuffer };
  readonly batchSize: Constant;
  readonly blocks: Constant;
  readonly digests: Constant;
  readonly addresses: Constant;
  readonly texts: Constant;
  clearState(): void;
  absorb(firstSize: number, secondSize: number): void;
  checksum(count: number): void;
}

interface Constant {
  readonly value: number;
}

let instance: Exports | undefined;
let loading: Promise<void> | undefined;

async function instantiate(): Promise<void> {
  try {
    // Loaded late, so that the root `Abi` can offer this module without carrying it.
    const { binary } = await import("./binary.generated.js");
    const bytes = Uint8Array.from(atob(binary), (character) => character.charCodeAt(0));
    instance = (await WebAssembly.instantiate(bytes)).instance.exports as unknown as Exports;
  } catch (cause) {
    loading = undefined;
    const expected = "a platform that runs WebAssembly with SIMD";
    throw new AbiWasmError({ path: "", expected, received: "a failure to load", cause });
  }
}

export function load(): Promise<void> {
  loading ??= instantiate();
  return loading;
}

export function loaded(): Exports {
  if (instance) return instance;
  throw new AbiWasmError({
    path: "",
    expected: "`await init()` first",
    received: "a call before it",
  });
}
