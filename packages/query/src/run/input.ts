import { Frame, SETTINGS_SIZE } from "@ethin/engine";
import type { Slots } from "../evm/Builder.js";
import type { Program } from "../evm/compile.js";
import { BASE, DOUBT_BIT, ENTRY, FIRST_NODE, HEAP, LIMIT, OUT, SETTLED } from "../evm/format.js";
import type { Node } from "../graph/node.js";
import { type Window, writeWindow } from "./columns.js";
import { lineageOf, type Span } from "./rows.js";

/** What one run of a program is to do, and within which limits. */
interface PageSpec {
  /** Without it, the whole query. */
  readonly span: Span | undefined;
  readonly windows: readonly Window[];
  readonly replySize: number;
}

/** Room for what is written past the limit: the last event, and the end of the reply. */
const OVERHANG = 128;

type Preset = [slot: number, value: number];

/** Starts the program inside a loop. It works out what that needs of the rows around it. */
function enter({ events, slots }: Program, { loop, parent, from, to }: Span): Preset[] {
  const slotOf = (node?: Node) => (slots.get(node as Node) as Slots).value;
  const presets: Preset[] = [
    [ENTRY, FIRST_NODE + events.indexOf(loop)],
    [slotOf(loop.args[1]), from],
    [slotOf(loop), to],
  ];
  for (const { index, position } of lineageOf(parent)) presets.push([slotOf(index), position]);
  // Lists outside the loop would be sent again with every page. Those inside are reset by its rows.
  for (const [{ op }, { state }] of slots)
    if (op === "list") presets.push([state, SETTLED | DOUBT_BIT]);
  return presets;
}

/** At least the bytes that a page takes beside its columns: no node has more than three presets. */
export const overheadOf = ({ slots }: Program) => SETTINGS_SIZE + 24 * slots.size + 64;

export function writeInput(program: Program, page: PageSpec): Uint8Array {
  const { span, windows, replySize } = page;
  const base = program.memory + Frame.REPORT_ROOM;
  const presets: Preset[] = [
    ...(span ? enter(program, span) : []),
    [BASE, base],
    [LIMIT, base + replySize],
    [HEAP, base + replySize + OVERHANG],
  ];
  let size = 8 * (presets.length + 3 * windows.length + 1);
  const offsets = windows.map(({ column, first, count }) => {
    const [slot, offset] = [program.columns.get(column) as number, size];
    presets.push([slot, first], [slot + 32, count], [slot + 64, SETTINGS_SIZE + offset]);
    size += count * column.width;
    return offset;
  });
  presets.push([OUT, base]);

  const input = new Uint8Array(size);
  const view = new DataView(input.buffer);
  for (const [i, [slot, value]] of presets.entries()) {
    view.setBigUint64(8 * i, (BigInt(slot / 32) << 48n) | BigInt(Math.floor(value)));
  }
  for (const [i, window] of windows.entries()) writeWindow(window, input, offsets[i] as number);
  return input;
}
