/** The options of a decoder, checked. Values that share one hash each address once among them. */
export interface Decoding {
  readonly strict: boolean;
  /** Set when the output is hex. It gives the checksummed form of an address's hex. */
  readonly checksum: ((address: string) => string) | undefined;
}
