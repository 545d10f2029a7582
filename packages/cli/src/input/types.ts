export type ListKind = "token" | "holder";

/** What a file offers as an address, not yet checked. */
export interface ListEntry {
  readonly text: string;
  readonly line: number;
  readonly chainId?: number | undefined;
}

export interface TableRow {
  readonly line: number;
  readonly cells: readonly string[];
}

/** A column of a table, or a field of JSON records. */
export interface Column {
  /** What messages call it. Empty in a table without a header. */
  readonly heading: string;
  /** The words that say what it holds: a table's heading, or the telling part of a field's path. */
  readonly meaning: string;
  /** Its first cells. */
  readonly sample: readonly string[];
}

/** The rows of a long file pass through in batches, so that they are never all in memory. */
export type Batches<Item> = AsyncIterable<readonly Item[]> | Iterable<readonly Item[]>;

/** One file, while it is being read. */
export interface InputFile {
  /** What messages call it. */
  readonly name: string;
  readonly kind: ListKind;
  /** What messages call one of its entries. */
  readonly noun: string;
  /** The column that the user chose: a heading, or a position from 1. */
  readonly column: string | undefined;
  /** How the user chooses one, such as `--token-column`. */
  readonly columnSyntax: string;
  /** The node's chain. It is asked for only when the file names chains. */
  chainId(): Promise<number>;
  /** Tells the user something that is no fault. */
  note(message: string): void;
}
