export { cdCompress, cdDecompress } from "./algorithms/cd/codec.js";
export { flzCompress, flzDecompress } from "./algorithms/flz/codec.js";
export { InvalidStreamError } from "./algorithms/InvalidStreamError.js";
export { CompressOptionError } from "./call/options.js";
export type { Forward, ForwardMode } from "./call/program.js";
export {
  compress_call,
  compressCall,
  type RpcRequest,
  type SizeReport,
  sizeReport,
} from "./compressCall.js";
export { type CompressedFetchOptions, compressedFetch } from "./compressedFetch.js";
export { compressModule, type PayloadTransform } from "./compressModule.js";
export type { EvmVersion } from "./evm/assembler.js";
export type { EncodingMode } from "./http/encode.js";
export type { Fetch } from "./http/request.js";
export {
  createMulticallCompressor,
  type MulticallCompressor,
  type MulticallCompressorOptions,
} from "./multicallCompressor.js";
export type { Algorithm, CompressOptions } from "./rewrite/settings.js";
