import { hash } from "node:crypto";
import type { Answer } from "./grid.js";

/** Tells, for `--changes`, how each row compares with the same row of the block before. */
export function trackChanges(): (answer: Answer) => "first" | "same" | "changed" {
  const known: unknown[] = [];
  return (answer) => {
    const before = known[answer.row];
    const now = toMark(answer);
    known[answer.row] = now;
    return before === undefined ? "first" : before === now ? "same" : "changed";
  };
}

/** A small value that is equal for equal answers, since one is kept for every row. */
function toMark({ value, error }: Answer): unknown {
  if (error === undefined && typeof value !== "object" && typeof value !== "string") return value;
  const text = JSON.stringify([value, error], (_, part) =>
    typeof part === "bigint" || part instanceof Uint8Array ? part.toString() : part,
  );
  return hash("sha256", text, "base64");
}
