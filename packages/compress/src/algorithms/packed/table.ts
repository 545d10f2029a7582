/**
 * A multicall as one flat list of words, each as 64 hex digits:
 *
 * 1. For each call, the position of its group. Calls with the same selector, length and
 *    `allowFailure` form a group.
 * 2. For each group: a cursor that starts at 0, its number of calls, `allowFailure`, and the length
 *    joined to the selector. Then its targets, then its first arguments, and so on, column by column.
 * 3. The start of the multicall itself, from its selector to its number of calls.
 */
export interface Table {
  readonly words: readonly string[];
  readonly calls: number;
  /** True where each call has an `allowFailure` of its own. */
  readonly flagged: boolean;
  /** The number of words in part 3. */
  readonly headWords: number;
}

interface Group {
  readonly header: readonly string[];
  /** The length of each call's data, in hex digits. */
  readonly digits: number;
  readonly columns: string[][];
  position: string;
}

/** `aggregate3` or `aggregate` and one offset, or `tryAggregate`, a bool and one offset. */
const HEAD = /^0x(?:(?:82ad56cb|252dba42)0{62}20|bce38bd70{63}[01]0{62}40)0{56}(.{8})/;
/** From a call's `allowFailure`, if it has one, to the length of its data. */
const FLAGGED_SHAPE = /^0{63}[01]0{62}60{57}/;
const PLAIN_SHAPE = /^0{62}40{57}/;

const toWord = (value: number) => value.toString(16).padStart(64, "0");

/** Reads lower-case hex. Only the canonical encoding is read, since only that is rebuilt. */
export function toTable(data: string): Table | undefined {
  const [head, count] = HEAD.exec(data) ?? [];
  if (!head) return undefined;
  const calls = Number(`0x${count}`);
  const flagged = data.startsWith("0x82");
  const beforeData = flagged ? 256 : 192;
  const groups = new Map<string, Group>();
  const order: Group[] = [];

  let at = head.length + 64 * calls;
  for (let i = 0; i < calls; i++) {
    const offset = data.slice(head.length + 64 * i, head.length + 64 * i + 64);
    if (offset !== toWord((at - head.length) / 2)) return undefined;
    const start = at + beforeData;
    // The selector of a call without data is the next target's padding.
    const shape = data.slice(at + 64, start + 8).padEnd(beforeData - 56, "0");
    let group = groups.get(shape);
    if (!group) {
      if (!(flagged ? FLAGGED_SHAPE : PLAIN_SHAPE).test(shape)) return undefined;
      const digits = 2 * Number(`0x${shape.slice(-16, -8)}`);
      const header = [toWord(flagged ? Number(shape[63]) : 0), shape.slice(-64)];
      group = { header, digits, columns: [[]], position: "" };
      groups.set(shape, group);
    }
    const { digits, columns } = group;
    const end = start + Math.ceil(digits / 64) * 64;
    const padding = data.slice(at, at + 24) + data.slice(start + digits, end);
    if (end > data.length || /[^0]/.test(padding)) return undefined;

    columns[0]?.push(data.slice(at, at + 64));
    for (let column = 1, from = start + 8; from < start + digits; column++, from += 64) {
      columns[column] ??= [];
      columns[column]?.push(data.slice(from, from + 64).padEnd(64, "0"));
    }
    order.push(group);
    at = end;
  }
  if (calls === 0 || at !== data.length) return undefined;

  const body: string[] = [];
  for (const group of groups.values()) {
    group.position = toWord(calls + body.length);
    body.push(toWord(0), toWord(group.columns[0]?.length ?? 0), ...group.header);
    for (const column of group.columns) for (const word of column) body.push(word);
  }
  const headWords = `${"0".repeat(56)}${head.slice(2)}`.match(/.{64}/g) ?? [];
  const words = order.map((group) => group.position).concat(body, headWords);
  return { words, calls, flagged, headWords: headWords.length };
}
