import { Frame, SETTINGS_SIZE } from "@ethin/engine";
import { wordBytes } from "../core/words.js";
import { BASE, LIMIT, OUT } from "../evm/format.js";
import { OFFSET_SIZE } from "../operations/given.js";
import { toOffset, type Window, writeWindow } from "./columns.js";
import type { Program } from "./compile.js";
import type { Preset } from "./scope.js";

/** The most bytes that a preset takes: its slot, its size, and a word. */
const PRESET_SIZE = 35;

/** At least the bytes that a page takes beside its columns. */
export const overheadOf = ({ columns }: Program, presets: readonly Preset[]) =>
  SETTINGS_SIZE + PRESET_SIZE * presets.length + 18 * columns.size + 32;

function encodePreset([slot, value]: Preset): number[] {
  const word = wordBytes(BigInt(value));
  const bytes = word.subarray(word.findIndex((byte) => byte > 0));
  // Memory starts as zeros.
  return value ? [slot >> 13, slot >> 5, bytes.length, ...bytes] : [];
}

export function writeInput(
  program: Program,
  given: readonly Preset[],
  windows: readonly Window[],
  replySize: number,
  recalled: Uint8Array = new Uint8Array(),
): Uint8Array {
  const base = program.memory + Frame.REPORT_ROOM;
  // Under a very low limit, the room for the worst case would leave none for the usual one.
  const room = Math.floor(Math.max(replySize - program.overhang, replySize / 2, 0));
  const presets: Preset[] = [...given, [BASE, base], [OUT, base], [LIMIT, base + room]];
  let size = OFFSET_SIZE + recalled.length;
  const offsets = windows.map(({ slot, first, count, size: own }) => {
    presets.push([slot, first], [slot + 32, count], [slot + 64, SETTINGS_SIZE + size]);
    size += own;
    return size - own;
  });

  const encoded = presets.flatMap(encodePreset);
  const input = new Uint8Array(size + encoded.length);
  input.set(toOffset(SETTINGS_SIZE + size));
  input.set(recalled, OFFSET_SIZE);
  input.set(encoded, size);
  for (const [i, window] of windows.entries()) {
    writeWindow(window, input, offsets[i] as number, SETTINGS_SIZE);
  }
  return input;
}
