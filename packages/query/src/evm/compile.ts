import { assemble } from "@ethin/compress/assembler";
import { MAX_PROGRAM_SIZE, type Node, refuseSize } from "../graph/node.js";
import { Builder } from "./Builder.js";
import { claim, invoke, receive } from "./calling.js";
import { ENTRY } from "./format.js";
import { epilogue, load, noteFailure, prologue, settling } from "./runtime.js";
import { loopRoutine, send } from "./send.js";
import { writeBytes, writeWord } from "./writing.js";

/** The code of a query, and where in its memory a page's presets go. */
export interface Program extends Pick<Builder, "events" | "columns" | "slots" | "memory"> {
  readonly code: Uint8Array;
}

/** Compiles one program that can run the whole query, or some rows of any one of its loops. */
export function compile(steps: Node): Program {
  const builder = new Builder();
  const whole = send(builder, steps);
  const entries = builder.events.map(
    (node) =>
      node.op === "loop" && [
        [load(ENTRY), builder.kindOf(node), "EQ"],
        `@${loopRoutine(builder, node)} JUMPI`,
      ],
  );
  const source = [
    [prologue(), "@stop", entries, whole, epilogue(), builder.routines],
    [settling(), noteFailure(), invoke(), receive(), claim(), writeWord(), writeBytes()],
  ];
  const code = assemble(source, { evmVersion: "paris" });
  if (code.length > MAX_PROGRAM_SIZE) refuseSize();
  const { events, columns, slots, memory } = builder;
  return { code, events, columns, slots, memory };
}
