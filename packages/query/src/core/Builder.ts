// Writes the code of a query. A node's value lives in a word of memory. A node that several places need
// is a routine, which works it out at most once for a row and returns its status. The others are
// written in place, which a first, discarded pass finds out.
import type { Assembly } from "@ethin/compress/assembler";
import { FIRST_SLOT, headerOf, MAX_KINDS } from "../evm/format.js";
import { load, store } from "../evm/runtime.js";
import { type Index, type Node, refuseSize } from "./node.js";
import type { Receiver } from "./ReplyReader.js";
import { isWord } from "./words.js";

/** All of it is paid for at once, out of the gas that a page holds back. */
const MAX_MEMORY = 2 ** 17;

/** Code is written in the order in which it runs, so a branch is handed over unwritten. */
export type Write = () => Assembly;

/** The loop whose rows are being written. */
interface LoopScope {
  readonly index: Index;
  /** Holds the count of `KEPT` at the start of the row. */
  readonly keptBefore: number;
  /** The value whose events get the short header. */
  main?: Node;
}

/** What is known at the place where code is being written. */
interface Scope {
  /** The node whose routine this is. */
  readonly owner?: Node;
  readonly loop?: LoopScope;
  /** The nodes that have succeeded on every way here. */
  succeeded: Set<Node>;
}

export class Builder {
  readonly routines: Assembly[] = [];
  /** Bytes that the code copies. They go last, where they cannot hide a jump destination. */
  readonly constants: Assembly[] = [];
  /** What takes in each kind of event. */
  readonly receivers: Receiver[] = [];
  /** The loops that a page can start in, with the labels of their routines. */
  readonly entries = new Map<Node, string>();
  /** Where each column's window is described: its first position, its length, its offset. */
  readonly columns = new Map<Node, number>();
  /** The word of each routine's node that is 0 until it has been worked out, and then its status. */
  readonly states = new Map<Node, number>();
  /** The word of each node's value. For a dynamic type it says where the encoding starts. */
  readonly values = new Map<Node, number>();
  /** Code that runs when a page stops, to say what the client needs in order to go on. */
  readonly atStop: Assembly[] = [];
  /** For a query that simulates: what a frame runs first, and what it runs in place of stopping. */
  framing: { readonly enter: Assembly; readonly leave: Assembly } | undefined;
  /** True when a read can meet a simulated state, or contracts without their code, and so has to check. */
  guardsReads: boolean;
  /** The most bytes that may be written after the reply is full. */
  overhang = 0;
  memory = FIRST_SLOT;
  scope: Scope = { succeeded: new Set() };

  /** Whether a node is needed in only one place, in the routine of a node of its own row. */
  readonly #once = new Map<Node, boolean>();
  readonly #inPlace: ReadonlyMap<Node, boolean> | undefined;
  readonly #names = new Map<unknown, string>();
  readonly #kinds = new Map<unknown, number>();
  readonly #numbers = new Map<unknown, number>([[undefined, 0]]);
  readonly #slots = new Map<string, number>();
  readonly #resets = new Map<Index | undefined, Assembly[]>();
  #labels = 0;

  /** `survey` has made the first pass. */
  constructor(survey?: Builder) {
    if (survey) this.#inPlace = survey.#once;
    this.guardsReads = !!survey?.guardsReads;
  }

  label(): string {
    return `l${this.#labels++}`;
  }

  /** A number of its own for anything, and 0 for `undefined`. */
  numberOf(key: unknown): number {
    if (!this.#numbers.has(key)) this.#numbers.set(key, this.#numbers.size);
    return this.#numbers.get(key) as number;
  }

  allocate(size = 32): number {
    this.memory += 32 * Math.ceil(size / 32);
    if (this.memory > MAX_MEMORY) refuseSize();
    return this.memory - 32 * Math.ceil(size / 32);
  }

  /** Memory that a node, or anything else, has for some purpose. */
  slotOf(owner: object, purpose: string, size?: number): number {
    const key = `${this.numberOf(owner)} ${purpose}`;
    if (!this.#slots.has(key)) this.#slots.set(key, this.allocate(size));
    return this.#slots.get(key) as number;
  }

  slotOfValue(node: Node): number {
    this.values.set(node, this.slotOf(node, "value"));
    return this.slotOf(node, "value");
  }

  /** The code that starts each row of a loop. It grows as the nodes of that row are compiled. */
  resetOf(index: Index | undefined): Assembly[] {
    const reset = this.#resets.get(index) ?? [];
    this.#resets.set(index, reset);
    return reset;
  }

  /** A word that is cleared whenever a new row makes what is known of `node` stale. */
  flagOf(node: Node, purpose: string): number {
    const { memory } = this;
    const slot = this.slotOf(node, purpose);
    if (this.memory > memory) this.resetOf(node.indexes[0]).push([0, store(slot)]);
    return slot;
  }

  /** The label of the routine for `key`, which is written on first use. */
  routine(key: unknown, write: Write, scope?: Omit<Scope, "succeeded">): string {
    let name = this.#names.get(key);
    if (!name) {
      name = this.label();
      this.#names.set(key, name);
      const outer = this.scope;
      this.scope = { ...scope, succeeded: new Set() };
      this.routines.push([`${name}:`, write()]);
      this.scope = outer;
    }
    return name;
  }

  /** Adds shared code, which has labels of its own, unless the program has it. */
  use(...shared: Write[]): undefined {
    for (const write of shared) {
      if (!this.#names.has(write)) this.routines.push(write());
      this.#names.set(write, "");
    }
  }

  /** Jumps to a routine with the place to come back to, and then `args`, on the stack. */
  call(name: string, ...args: Assembly[]): Assembly {
    const back = this.label();
    return [`@${back}`, args, `@${name} JUMP ${back}:`];
  }

  /** Writes code that may be skipped, and that runs only if the nodes in `given` have succeeded. */
  maybe(write: Write | undefined, given: readonly Node[] = []): Assembly {
    const { succeeded } = this.scope;
    this.scope.succeeded = new Set([...succeeded, ...given]);
    const code = write?.();
    this.scope.succeeded = succeeded;
    return code;
  }

  branch(condition: Assembly, then: Write | undefined, otherwise?: Write): Assembly {
    const [taken, end] = [this.label(), this.label()];
    if (!then) return [condition, `@${end} JUMPI`, this.maybe(otherwise), `${end}:`];
    if (!otherwise) return [condition, `ISZERO @${end} JUMPI`, this.maybe(then), `${end}:`];
    return [
      [condition, `@${taken} JUMPI`, this.maybe(otherwise), `@${end} JUMP`],
      [`${taken}:`, this.maybe(then), `${end}:`],
    ];
  }

  /** Runs `body` for as long as `condition` pushes something else than 0. */
  repeat(condition: Assembly, body: Assembly): Assembly {
    const [next, test] = [this.label(), this.label()];
    return [`@${test} JUMP ${next}:`, body, `${test}:`, condition, `@${next} JUMPI`];
  }

  /** The header of the events for `key`, which `receive` takes in. */
  headerFor(key: unknown, receive: Receiver): number {
    if (!this.#kinds.has(key)) this.#kinds.set(key, this.receivers.push(receive) - 1);
    if (this.receivers.length > MAX_KINDS) refuseSize();
    return headerOf(this.#kinds.get(key) as number);
  }

  /** Pushes the value of a node that has succeeded. */
  push(node: Node): Assembly {
    if (node.op.push) return node.op.push(node, this);
    return this.#hasOwnWord(node) ? load(this.slotOfValue(node)) : node.op.locate?.(node, this);
  }

  /** A routine's word needs one, so that a page can be told its value. */
  #hasOwnWord(node: Node): boolean {
    if (!node.layout) return false;
    return !node.op.locate || (isWord(node.layout) && !this.#inPlace?.get(node));
  }

  isSettled(node: Node): boolean {
    return !!node.op.push || this.scope.succeeded.has(node);
  }

  /** Works a node out, and pushes its status. */
  force(node: Node): Assembly {
    if (this.isSettled(node)) return 0;
    this.#once.set(node, false);
    return this.#callNode(node);
  }

  /** Works a node out inside the routine of another, which ends unless this one succeeds. */
  demand(node: Node): Assembly {
    if (this.isSettled(node)) return undefined;
    const isSameRow = node.indexes[0] === this.scope.owner?.indexes[0];
    // A page that starts inside a loop is told how the lists outside it have turned out.
    const isListed = [node, ...node.args].some(({ op }) => op.runsSteps);
    this.#once.set(node, isSameRow && !isListed && !this.#once.has(node));
    const isInPlace = this.#inPlace?.get(node);
    const code = isInPlace ? this.#compute(node) : [this.#callNode(node), "DUP1 @settle JUMPI POP"];
    this.scope.succeeded.add(node);
    return code;
  }

  #callNode(node: Node): Assembly {
    const write = () => {
      const state = this.flagOf(node, "state");
      this.states.set(node, state);
      return [state, "DUP1 MLOAD @settled JUMPI", this.#compute(node), "@succeeded JUMP"];
    };
    return this.call(this.routine(node, write, { owner: node }));
  }

  #compute(node: Node): Assembly {
    const args = node.op.isLazy ? [] : node.args;
    const demands = args.map((arg) => this.demand(arg));
    const values = args.map((arg) => arg.layout && this.push(arg));
    const code = node.op.compile?.(node, values, this);
    if (!this.#hasOwnWord(node)) return [demands, code];
    return [demands, code, node.op.locate?.(node, this), store(this.slotOfValue(node))];
  }
}
