export type { EvmVersion } from "./assembler.js";
export {
  createMulticallCompressor,
  type MulticallCompressor,
  type MulticallCompressorOptions,
} from "./multicallCompressor.js";
export { CompressOptionError } from "./options.js";
