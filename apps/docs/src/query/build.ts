// Runs the code that the reader has typed. Only the worker calls this, so the code cannot reach the page.
import { type Position, parse } from "acorn";
import * as Q from "ethin/query";

/** The lines that `new Function` puts before the body. */
const PREAMBLE_LINES = 2;

/** An error's message, after the line of the reader's code that caused it, where the browser tells that. */
export function explain(error: unknown): string {
  const { name, message = String(error), stack = "" } = Object(error) as Partial<Error>;
  const line = /(?:<anonymous>|Function):(\d+):\d+/.exec(stack)?.[1];
  const place = line ? `Line ${Number(line) - PREAMBLE_LINES}: ` : "";
  return `${place}${name ? `${name}: ` : ""}${message}`;
}

/** `new Function` would not say where a syntax error is. */
function checkSyntax(code: string): void {
  try {
    parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true });
  } catch (error) {
    const { message, pos, loc } = error as SyntaxError & { pos: number; loc: Position };
    const words =
      pos < code.length ? message.replace(/ \(\d+:\d+\)$/, "") : "The code ends too soon";
    throw `Line ${loc.line}, column ${loc.column + 1}: SyntaxError: ${words}`;
  }
}

/** The value that the code returns. */
export function buildQuery(code: string, names: Readonly<Record<string, unknown>>): unknown {
  checkSyntax(code);
  // The reader's line can lie deeper in the stack than the ten frames that V8 keeps by default.
  Error.stackTraceLimit = 100;
  const scope = { Q, ...names };
  // In a block, so that the code may declare those names anew.
  const build = new Function(...Object.keys(scope), `"use strict"; {${code}\n}`);
  const value: unknown = build(...Object.values(scope));
  if (value === undefined) throw "End the code with return and the value to read.";
  return value;
}
