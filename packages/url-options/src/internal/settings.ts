/** Settings of `compressOptions`. A plain object with any of these fields works too. */
export class CompressionOptions {
  constructor(
    /** Append selected values that are not in the map, instead of dropping them. Default: `false`. */
    public includeUncompressed = false,
    /** Call `console.warn` when a selected value is not in the map. Default: `true`. */
    public warnOnUncompressed = true,
    /** The text before each appended value. Default: `","`. */
    public separationCharacter = ",",
    /** Accepted for compatibility. It never changes the result. Default: `true`. */
    public useBitwiseCompression = true,
  ) {}

  /**
   * Creates settings that have every default.
   *
   * @example
   * ```ts
   * import { CompressionOptions } from "ethin/url-options";
   *
   * CompressionOptions.default().separationCharacter; // ","
   * ```
   * @returns A new instance, which you may change.
   */
  static default(): CompressionOptions {
    return new CompressionOptions();
  }
}

/** Settings of `decompressOptions`. A plain object with any of these fields works too. */
export class DecompressionOptions {
  constructor(
    /** The separator that the link was written with. Default: `","`. */
    public separationCharacter = ",",
    /** Accepted for compatibility. It never changes the result. Default: `true`. */
    public useBitwiseDecompression = true,
  ) {}

  /**
   * Creates settings that have every default.
   *
   * @example
   * ```ts
   * import { DecompressionOptions } from "ethin/url-options";
   *
   * DecompressionOptions.default().separationCharacter; // ","
   * ```
   * @returns A new instance, which you may change.
   */
  static default(): DecompressionOptions {
    return new DecompressionOptions();
  }
}
