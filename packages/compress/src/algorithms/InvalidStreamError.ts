import { EthinError } from "@ethin/primitives/Errors";

/** Compressed data is cut short, or refers to bytes before its start. */
export class InvalidStreamError extends EthinError {
  override name = "InvalidStreamError";
  /** Where the faulty token starts, in bytes. */
  declare readonly position: number;

  constructor(format: string, position: number, fault: string) {
    super(`The ${format} token at byte ${position} ${fault}.`);
    this.position = position;
  }
}
