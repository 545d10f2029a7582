// Follows every path through some EVM code, to show that its stack comments tell the truth.

const [MLOAD, MSTORE, JUMP, JUMPI, JUMPDEST, PUSH0] = [0x51, 0x52, 0x56, 0x57, 0x5b, 0x5f];
const [PUSH32, DUP1, SWAP1, LOG0] = [0x7f, 0x80, 0x90, 0xa0];

/** The instructions of `@a @b SUB MUL @a ADD slot`, which picks one of two labels. */
const CHOICE_LENGTH = 7;

/** The opcodes by how many words they take and how many they leave. `-` leaves none, and ends the path. */
const EFFECTS = {
  "0 -": "00 fe",
  "2 -": "f3 fd",
  "0 0": "5b",
  "0 1": "30 32 33 34 36 38 3a 3d 41 42 43 44 45 46 47 48 4a 58 59 5a",
  "1 0": "50",
  "1 1": "15 19 31 35 3b 3f 40 49 51 54 5c",
  "2 0": "52 53 55 5d",
  "2 1": "01 02 03 04 05 06 07 0a 0b 10 11 12 13 14 16 17 18 1a 1b 1c 1d 20",
  "3 0": "37 39 3e 5e",
  "3 1": "08 09 f0",
  "4 0": "3c",
  "6 1": "f4 fa",
  "7 1": "f1",
};

const effects = new Map(
  Object.entries(EFFECTS).flatMap(([effect, opcodes]) =>
    opcodes.split(" ").map((opcode) => [Number(`0x${opcode}`), effect.split(" ").map(Number)]),
  ),
);

interface Instruction {
  readonly at: number;
  readonly opcode: number;
  /** What a push of up to three bytes pushes. */
  readonly value: number | undefined;
}

function disassemble(code: Uint8Array): Instruction[] {
  const instructions: Instruction[] = [];
  for (let at = 0; at < code.length; ) {
    const opcode = code[at] as number;
    const size = opcode >= PUSH0 && opcode <= PUSH32 ? opcode - PUSH0 : 0;
    const value = code.subarray(at + 1, at + 1 + size).reduce((high, byte) => high * 256 + byte, 0);
    instructions.push({ at, opcode, value: size > 0 && size <= 3 ? value : undefined });
    at += 1 + size;
  }
  return instructions;
}

/** A word of the stack: the number of the instruction that it could jump to, or nothing. */
type Word = number | undefined;

/**
 * Throws if some path takes more from the stack than it holds, lets it grow without end, or jumps to what
 * is no label, as a routine does that leaves a word too many or too few.
 */
export function checkStackHeights(code: Uint8Array): void {
  const instructions = disassemble(code);
  const labels = new Map<number | undefined, number>();
  for (const [i, { at, opcode }] of instructions.entries())
    if (opcode === JUMPDEST) labels.set(at, i);

  /** The labels that the code stores in a word of memory, or chooses from just before it does. */
  const storedAt = (slot: Word) =>
    instructions.flatMap(({ opcode }, i) => {
      if (opcode !== MSTORE || instructions[i - 1]?.value !== slot) return [];
      const isChosen = instructions[i - 2]?.value === undefined;
      const sources = instructions.slice(i - (isChosen ? CHOICE_LENGTH : 2), i - 1);
      return sources.flatMap(({ value }) => labels.get(value) ?? []);
    });

  const paths: [number, Word[]][] = [[0, []]];
  const seen = new Set<string>();
  for (let path = paths.pop(); path; path = paths.pop()) {
    const [start, stack] = path;
    if (seen.has(`${start} ${stack.length} ${stack}`)) continue;
    seen.add(`${start} ${stack.length} ${stack}`);
    for (let i = start; i < instructions.length; i++) {
      const { at, opcode, value } = instructions[i] as Instruction;
      const fail = (what: string) => new Error(`At byte ${at}, ${what}.`);
      const take = (count: number) => {
        if (stack.length < count) throw fail("the stack has too few words");
        return stack.splice(stack.length - count);
      };
      if (stack.length > 1024) throw fail("the stack overflows");
      if (opcode >= PUSH0 && opcode <= PUSH32) stack.push(labels.get(value));
      else if (opcode >= DUP1 && opcode < SWAP1) {
        const words = take(opcode - DUP1 + 1);
        stack.push(...words, words[0]);
      } else if (opcode >= SWAP1 && opcode < LOG0) {
        const words = take(opcode - SWAP1 + 2);
        stack.push(words.at(-1), ...words.slice(1, -1), words[0]);
      } else if (opcode === JUMP || opcode === JUMPI) {
        const label = take(opcode === JUMP ? 1 : 2).at(-1);
        const isLoaded = instructions[i - 1]?.opcode === MLOAD;
        const targets = isLoaded ? storedAt(instructions[i - 2]?.value) : [label ?? []].flat();
        if (targets.length === 0) throw fail("a jump has no label");
        if (opcode === JUMPI) targets.push(i + 1);
        for (const target of targets) paths.push([target, [...stack]]);
        break;
      } else {
        const [taken, left] = effects.get(opcode) ?? [];
        if (taken === undefined) throw fail(`opcode ${opcode} is unknown`);
        take(taken);
        if (Number.isNaN(left)) break;
        if (left) stack.push(undefined);
      }
    }
  }
}
