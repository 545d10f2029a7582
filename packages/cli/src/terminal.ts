import type { Readable, Writable } from "node:stream";
import { hideSecrets } from "./secrets.js";

type Screen = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** What a command needs from its process. */
export interface Host {
  readonly env: Readonly<Record<string, string | undefined>>;
  readonly stdout: Screen;
  readonly stderr: Screen;
  readonly signal: AbortSignal;
  stdin(): Readable;
}

interface Reporter {
  /** Prints a line on stderr, without anything that may be a key. */
  note(message: string): void;
  /** Shows what `describe` gives from time to time, until it is replaced. */
  showProgress(describe: (() => string) | undefined): void;
}

export type CommandContext = Host & Reporter;

const TICK_MS = 200;

/** A log gets a line of progress within a second, two more soon after, then one every ten seconds. */
const isLogged = (tick: number) => [2, 10, 25].includes(tick) || tick % 50 === 0;

const ERASE_LINE = "\r\x1b[K";

/** Terminal codes, marks that turn text around, and a return that would overwrite its line. */
const UNSAFE = /(?![\t\n]|\r\n)[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu;

/** Contracts and nodes choose their own words, which must not change what else a screen shows. */
export const printable = (text: string): string => text.replace(UNSAFE, "\ufffd");

/** JSON that is as safe to show, and still holds the exact text. */
export const toPrintableJson = (value: unknown, indent?: number): string =>
  JSON.stringify(value, null, indent).replace(
    UNSAFE,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, "0")}`,
  );

/** Resolves once the text is written, so that a full disk is no success. */
export const print = (stream: Writable, text: string): Promise<void> =>
  new Promise((resolve, reject) => {
    stream.write(text, (error) => (error ? reject(error) : resolve()));
  });

export function createReporter({ stdout, stderr }: Host): Reporter {
  let current: (() => string) | undefined;
  // It starts now, so that the time to load a command counts towards the first line.
  let timer: NodeJS.Timeout | undefined = setInterval(tick, TICK_MS).unref();
  let ticks = 0;
  let isDue = false;
  let isDrawn = false;

  function erase(): void {
    if (isDrawn) stderr.write(ERASE_LINE);
    isDrawn = false;
  }

  function tick(): void {
    if (isLogged(++ticks)) isDue = true;
    if (!current) return;
    if (stderr.isTTY) {
      // Where rows go to the same terminal, the cursor returns, and the next row overwrites the line.
      const text = current().slice(0, (stderr.columns || 80) - 1);
      stderr.write(`${ERASE_LINE}${text}${stdout.isTTY ? "\r" : ""}`);
      isDrawn = true;
    } else if (isDue) {
      isDue = false;
      stderr.write(`${current()}\n`);
    }
  }

  return {
    note(message) {
      erase();
      stderr.write(`${printable(hideSecrets(message))}\n`);
    },
    showProgress(describe) {
      current = describe;
      if (describe) {
        timer ??= setInterval(tick, TICK_MS).unref();
        return;
      }
      clearInterval(timer);
      timer = undefined;
      erase();
    },
  };
}
