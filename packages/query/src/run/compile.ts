import { type Assembly, assemble } from "@ethin/compress/assembler";
import { Frame } from "@ethin/engine";
import { Builder } from "../core/Builder.js";
import { MAX_PROGRAM_SIZE, type Node, refuseSize } from "../core/node.js";
import { send } from "../core/sending.js";
import { ENTRY } from "../evm/format.js";
import { finish, load, noteTrouble, prologue, reply, settling } from "../evm/runtime.js";
import { writeWord } from "../evm/writing.js";
import { announceRow } from "../loops/loopCode.js";

/** The code of a query, and where in its memory a page's presets go. */
export interface Program
  extends Pick<Builder, "receivers" | "columns" | "states" | "values" | "memory"> {
  readonly code: Uint8Array;
  /** The loops that a page can start in, by their numbers. */
  readonly entries: ReadonlyMap<Node, number>;
  /** The most bytes that it may write after the reply is full. */
  readonly overhang: number;
  readonly simulates: boolean;
}

/** Writes a routine that may change the records before they are returned. */
export type Ending = (builder: Builder) => Assembly;

function write(steps: Node, builder: Builder, ending?: Ending): Assembly {
  const whole = send(builder, steps);
  const end = () => ending && builder.call(builder.routine(ending, () => ending(builder)));
  const entries = [...builder.entries].map(([loop, routine]) => [
    [load(ENTRY), builder.numberOf(loop), `EQ @${routine} JUMPI`],
  ]);
  const { framing } = builder;
  return [
    [Frame.refuseCallbacks(), framing?.enter, prologue()],
    [entries.length > 0 && ["@stop", entries, "POP"], whole, finish(end())],
    [
      "stop:",
      framing?.leave,
      builder.atStop,
      announceRow(builder),
      end(),
      reply(),
      "abandon: INVALID",
    ],
    [builder.routines, settling(), noteTrouble(), writeWord(), builder.constants],
  ];
}

/** Compiles one program that can run the whole query, or some rows of any one of its loops. */
export function compile(steps: Node, ending?: Ending): Program {
  const survey = new Builder();
  write(steps, survey, ending);
  const builder = new Builder(survey);
  const code = assemble(write(steps, builder, ending), { evmVersion: "paris" });
  if (code.length > MAX_PROGRAM_SIZE) refuseSize();
  const { receivers, columns, states, values, memory, overhang, framing } = builder;
  const entries = new Map(
    [...builder.entries.keys()].map((loop) => [loop, builder.numberOf(loop)]),
  );
  const simulates = !!framing;
  return { code, receivers, columns, states, values, memory, entries, overhang, simulates };
}
