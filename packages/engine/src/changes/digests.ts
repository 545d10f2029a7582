// The client's side of the changes program: the digests that it sends, and the rows that it fills in.
import { toBytes } from "@ethin/primitives/Hex";
import { hashBytes } from "@ethin/primitives/Keccak256";
import { BUCKET_NUMBER_SIZE, DIGEST_SIZE, SALT_SIZE } from "../encoding/format.js";
import { joinRecords } from "../encoding/pack.js";
import { toDigits } from "../format.js";
import { digitsOf, type Outcome } from "../RawCall.js";

/** A reply does not prove that the buckets which it leaves out are those that the client knows. */
export class DigestMismatch {}

/** Some rows as the client knows them. */
interface Rows {
  readonly outcomes: readonly Outcome[];
  readonly records: readonly string[];
}

export interface Digests {
  /** What follows the plan. */
  readonly digits: string;
  /** Turns the outcomes of a reply's records into those of all the rows that it got to. */
  fillIn(reply: readonly Outcome[]): Outcome[];
}

/** The bytes that follow the plan for this many rows. */
export const sizeOfDigests = (count: number, bucketSize: number) =>
  1 + SALT_SIZE + DIGEST_SIZE * Math.floor(count / bucketSize);

export function writeDigests({ outcomes, records }: Rows, bucketSize: number): Digests {
  // It need not be secret. It keeps two states from agreeing by chance at every block, or on purpose.
  const salt = Math.floor(Math.random() * 256 ** SALT_SIZE);
  const hashes = Array.from({ length: Math.floor(records.length / bucketSize) }, (_, bucket) => {
    const number = toDigits(BUCKET_NUMBER_SIZE, 1) + toDigits(bucket, BUCKET_NUMBER_SIZE);
    const rows = joinRecords(records.slice(bucket * bucketSize, (bucket + 1) * bucketSize));
    return hashBytes(toBytes(`0x${number}${rows}${toDigits(salt, 32)}`));
  });
  const digests = hashes.map((hash) => digitsOf(hash.subarray(0, DIGEST_SIZE))).join("");

  function fillIn(reply: readonly Outcome[]): Outcome[] {
    const sent = reply.slice(0, -1);
    const rows: Outcome[] = [];
    /** The check so far, and room for the next hash. */
    const chain = new Uint8Array(64);
    for (let at = 0, bucket = 0; at < sent.length; at += 1 + bucketSize, bucket++) {
      const next = Number(`0x${digitsOf((sent[at] as Outcome).returnData)}`);
      if (!(next >= bucket && next <= hashes.length)) throw new DigestMismatch();
      for (; bucket < next; bucket++) {
        chain.set(hashes[bucket] as Uint8Array, 32);
        chain.set(hashBytes(chain));
        rows.push(...outcomes.slice(bucket * bucketSize, (bucket + 1) * bucketSize));
      }
      rows.push(...sent.slice(at + 1, at + 1 + bucketSize));
    }
    const check = reply.at(-1)?.returnData;
    const isProved = check && digitsOf(check) === digitsOf(chain.subarray(0, 32));
    if (!isProved || rows.length > records.length) throw new DigestMismatch();
    return rows;
  }

  return { digits: toDigits(bucketSize, 1) + toDigits(salt, SALT_SIZE) + digests, fillIn };
}
