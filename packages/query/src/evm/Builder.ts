import type { Assembly } from "@ethin/compress/assembler";
import { type Index, type Input, type Node, refuseSize } from "../graph/node.js";
import { FIRST_NODE, FIRST_SLOT, SIZE_BITS } from "./format.js";

/** All of it is paid for at once, out of the gas that a page holds back. */
const MAX_MEMORY = 2 ** 17;

/** The words of memory that a node has. Only some kinds of node use the later ones. */
export interface Slots {
  /** 0 until it has been worked out for the current row, and then its status. */
  readonly state: number;
  /** Its word, or where its encoding starts. A loop keeps its end here. */
  readonly value: number;
  /** Not 0 once it has been sent for the current row. */
  readonly sent: number;
}

/** Hands out the labels, the memory and the kinds of event of one program. */
export class Builder {
  readonly routines: Assembly[] = [];
  /** The node of each kind of event from `FIRST_NODE` on. */
  readonly events: Node[] = [];
  /** Where each column's window is described: its first position, its length, its offset. */
  readonly columns = new Map<Input, number>();
  readonly slots = new Map<Node, Slots>();
  memory = FIRST_SLOT;
  private readonly names = new Map<unknown, string>();
  private readonly resets = new Map<Index | undefined, Assembly[]>();
  private labels = 0;

  label(): string {
    return `l${this.labels++}`;
  }

  allocate(size = 32): number {
    this.memory += size;
    if (this.memory > MAX_MEMORY) refuseSize();
    return this.memory - size;
  }

  slotsOf(node: Node): Slots {
    let slots = this.slots.get(node);
    if (!slots) {
      // A read of dynamic types keeps its buffer's capacity after its value.
      slots = { state: this.allocate(), sent: this.allocate(), value: this.allocate(64) };
      this.slots.set(node, slots);
    }
    return slots;
  }

  /** The code that starts each row of a loop. It grows as the nodes of that row are compiled. */
  resetOf(index: Index | undefined): Assembly[] {
    const reset = this.resets.get(index) ?? [];
    this.resets.set(index, reset);
    return reset;
  }

  /** Has `slot` cleared whenever a new row makes what is known of `node` stale. */
  clearWith(node: Node, slot: number): void {
    this.resetOf(node.indexes[0]).push([0, slot, "MSTORE"]);
  }

  /** The label of the routine for `key`, which is written on first use. */
  routine(key: unknown, write: () => Assembly): string {
    let name = this.names.get(key);
    if (!name) {
      name = this.label();
      this.names.set(key, name);
      this.routines.push([`${name}:`, write()]);
    }
    return name;
  }

  /** Jumps to a routine with the place to come back to, and then `args`, on the stack. */
  call(name: string, ...args: Assembly[]): Assembly {
    const back = this.label();
    return [`@${back}`, args, `@${name} JUMP ${back}:`];
  }

  branch(condition: Assembly, then: Assembly, otherwise?: Assembly): Assembly {
    const [taken, end] = [this.label(), this.label()];
    return [condition, `@${taken} JUMPI`, otherwise, `@${end} JUMP ${taken}:`, then, `${end}:`];
  }

  kindOf(node: Node): number {
    if (!this.events.includes(node)) this.events.push(node);
    const kind = FIRST_NODE + this.events.indexOf(node);
    return kind < 2 ** (16 - SIZE_BITS) ? kind : refuseSize();
  }
}
