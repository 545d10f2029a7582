/** Settings of `compressOptions`. A plain object with any of these fields works too. */
export class CompressionOptions {
  constructor(
    /** Append each selected value that is not in the map, in place of leaving it out. */
    public includeUncompressed = false,
    /** Call `console.warn` when a selected value is not in the map. */
    public warnOnUncompressed = true,
    /** Stands before each appended value. */
    public separationCharacter = ",",
    /** Accepted for compatibility. It never changes the result. */
    public useBitwiseCompression = true,
  ) {}

  /** A new instance with every default. */
  static default(): CompressionOptions {
    return new CompressionOptions();
  }
}

/** Settings of `decompressOptions`. A plain object with any of these fields works too. */
export class DecompressionOptions {
  constructor(
    /** The separator that the link was written with. */
    public separationCharacter = ",",
    /** Accepted for compatibility. It never changes the result. */
    public useBitwiseDecompression = true,
  ) {}

  /** A new instance with every default. */
  static default(): DecompressionOptions {
    return new DecompressionOptions();
  }
}
