export { compressOptions, decompressOptions } from "./compatible.js";
export { InvalidLinkError, InvalidOptionError, InvalidSeparatorError } from "./internal/errors.js";
export { CompressionOptions, DecompressionOptions } from "./internal/settings.js";
export type {
  ArrayOptionMap,
  NumberOptionMap,
  OptionMap,
  OptionValue,
  SelectedOptions,
  StringOptionMap,
} from "./internal/types.js";
export { type OptionsParamSettings, readOptionsParam, writeOptionsParam } from "./params.js";
export { packOptions, unpackOptions } from "./stable.js";
