export { cdCompress, cdDecompress } from "./algorithms/cd/codec.js";
export { flzCompress, flzDecompress } from "./algorithms/flz/codec.js";
export { InvalidStreamError } from "./algorithms/InvalidStreamError.js";
export type { EvmVersion } from "./assembler.js";
export type { Forward, ForwardMode } from "./call/program.js";
export type { Algorithm, CompressOptions } from "./call/settings.js";
export {
  compress_call,
  compressCall,
  type RpcRequest,
  type SizeReport,
  sizeReport,
} from "./compressCall.js";
export { type CompressedFetchOptions, compressedFetch } from "./compressedFetch.js";
export { compressModule, type PayloadTransform } from "./compressModule.js";
export type { EncodingMode } from "./http/encode.js";
export type { Fetch } from "./http/request.js";
export {
  createMulticallCompressor,
  type MulticallCompressor,
  type MulticallCompressorOptions,
} from "./multicallCompressor.js";
export { CompressOptionError } from "./options.js";
