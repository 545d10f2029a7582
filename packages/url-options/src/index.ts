export { compressOptions, decompressOptions } from "./compatible.js";
export { InvalidLinkError, InvalidOptionError, InvalidSeparatorError } from "./errors.js";
export { type OptionsParamSettings, readOptionsParam, writeOptionsParam } from "./params.js";
export { CompressionOptions, DecompressionOptions } from "./settings.js";
export { packOptions, unpackOptions } from "./stable.js";
export type {
  ArrayOptionMap,
  NumberOptionMap,
  OptionMap,
  OptionValue,
  SelectedOptions,
  StringOptionMap,
} from "./types.js";
