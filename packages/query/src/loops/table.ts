// The table in which `top` keeps its best rows. Each page has one of its own, and sends it to the client.
import type { Assembly } from "@ethin/compress/assembler";
import { GasRule } from "@ethin/engine";
import type { Builder } from "../core/Builder.js";
import { evaluate, evaluateAll } from "../core/evaluate.js";
import { argOf, type Node, type Operation, typeOf } from "../core/node.js";
import type { Receiver } from "../core/ReplyReader.js";
import type { Round } from "../core/round.js";
import { isUnusable, ownerOf, type Row } from "../core/rows.js";
import { ifSuccess, put } from "../core/sending.js";
import { fromWord, isSigned, toComparable, toNumeric, toWord } from "../core/words.js";
import { FLOOR, WORD_EVENT_SIZE } from "../evm/format.js";
import { buffers, copy } from "../evm/memory.js";
import { afford, increment, load, store } from "../evm/runtime.js";
import { type Entry, Ranking } from "./Ranking.js";

/** Added to a signed key, so that all keys compare as unsigned words. */
const SIGN_BIAS = 2n ** 255n;

/** Twice what it takes to write one word of the table, since a call may burn half of the spare gas. */
const GAS_PER_WORD = 500;

/** gas → has the page stop that much earlier */
const holdBack = (): Assembly => [
  [
    "DUP1",
    load(FLOOR),
    "ADD",
    store(FLOOR),
    load(GasRule.STOP_GAS),
    "ADD",
    store(GasRule.STOP_GAS),
  ],
];

type Table = Node<Pick<Ranking, "size" | "width" | "placeOf">>;

function rankingOf(table: Node, owner: Row): Ranking {
  const { size, width, placeOf } = (table as Table).data;
  if (!owner.values.has(table)) owner.values.set(table, new Ranking(size, width, placeOf));
  return owner.values.get(table) as Ranking;
}

function memoryOf(table: Node, builder: Builder) {
  const { size, width } = (table as Table).data;
  const [count, isUnsent] = [builder.slotOf(table, "count"), builder.slotOf(table, "unsent")];
  const buffer = builder.slotOf(table, "buffer", 64);
  const offered = builder.slotOf(table, "offered", 32 * width);
  const entryAt = (position: Assembly) => [position, 32 * width, "MUL", load(buffer), "ADD"];
  return { size, width, count, isUnsent, buffer, offered, entryAt };
}

function sendTable(table: Node, builder: Builder): Assembly {
  const { width, count, isUnsent, buffer, entryAt } = memoryOf(table, builder);
  const receive: Receiver = (bytes, reader) =>
    rankingOf(table, reader.ownerOf(table)).receive(toNumeric(bytes));
  const write = () => {
    const sendWord = [put(builder, builder.headerFor(table, receive), "DUP3 MLOAD"), "32 ADD"];
    const hasMore = ["DUP1", entryAt(load(count)), "GT"];
    return [
      [load(buffer), builder.repeat(hasMore, sendWord), "POP 0", store(isUnsent)],
      [load(count), width * GAS_PER_WORD, "MUL 0 SUB", holdBack(), "JUMP"],
    ];
  };
  return builder.call(builder.routine(`table ${builder.numberOf(table)}`, write));
}

/** Its arguments are the indexes of the loops around it, so that each of their rows starts it anew. */
export const TABLE: Operation<Table["data"]> = {
  canFail: false,
  isLazy: true,
  compile(node, _, builder) {
    const { size, width, count, isUnsent, buffer } = memoryOf(node, builder);
    builder.use(buffers);
    builder.overhang += size * width * WORD_EVENT_SIZE;
    builder.atStop.push(builder.branch(load(isUnsent), () => sendTable(node, builder)));
    // One entry more than the size, for the one that falls out.
    const reserve = builder.call("reserve", buffer, 32 * width * (size + 1));
    return [reserve, 0, store(count), 1, store(isUnsent)];
  },
};

/** Puts the offered entry behind those whose keys are not less, by a binary search. */
function insert(table: Node, builder: Builder): Assembly {
  const { size, width, count, offered, entryAt } = memoryOf(table, builder);
  const [low, high, middle] = [builder.allocate(), builder.allocate(), builder.allocate()];
  const beats = (position: Assembly) => [entryAt(position), "MLOAD", load(offered), "GT"];
  const halve = [
    [load(low), load(high), "ADD 1 SHR", store(middle)],
    builder.branch(
      beats(load(middle)),
      () => [load(middle), store(high)],
      () => [load(middle), "1 ADD", store(low)],
    ),
  ];
  const hasRoom = [size, load(count), "LT"];
  const place = () => [
    [size * width * 4, afford(), 0, store(low), load(count), store(high)],
    builder.repeat([load(high), load(low), "LT"], halve),
    [load(low), load(count), "SUB", 32 * width, "MUL"],
    [entryAt([load(low), "1 ADD"]), entryAt(load(low)), copy()],
    [32 * width, entryAt(load(low)), offered, copy()],
    builder.branch(hasRoom, () => [increment(count), width * GAS_PER_WORD, holdBack()]),
  ];
  return [builder.branch([hasRoom, beats(size - 1), "OR"], place), "JUMP"];
}

const biasOf = (key: Node) => (isSigned(typeOf(key)) ? SIGN_BIAS : 0n);

/** The step that offers a row to a table. Its other arguments are the words of the entry. */
export const OFFER: Operation = {
  canFail: false,
  send({ args }, builder) {
    const [table, key, ...rest] = args as [Node, Node, ...Node[]];
    const { offered } = memoryOf(table, builder);
    const routine = () =>
      builder.routine(`insert ${builder.numberOf(table)}`, () => insert(table, builder));
    return ifSuccess(builder, [table, key], () => [
      [builder.push(key), biasOf(key), "ADD", store(offered)],
      rest.map((word, i) => [builder.push(word), store(offered + 32 * (i + 1))]),
      builder.call(routine()),
    ]);
  },
  step(node, row, reader, round) {
    const [table, key, ...rest] = node.args as [Node, Node, ...Node[]];
    const values = evaluateAll([key, ...rest], row, round);
    if (!reader.accepts(values, (later: Round) => reader.step(node, row, later), round)) return;
    const [keyValue, ...others] = values as unknown[];
    const words = rest.map((word, i) => toWord(typeOf(word), others[i]));
    const entry = [toComparable(typeOf(key), keyValue) + biasOf(key), ...words];
    while (entry.length < (table as Table).data.width) entry.push(0n);
    rankingOf(table, ownerOf(table, row)).add(entry);
  },
};

/** How many entries a table has once the list of its offers has run. */
export const RANKED: Operation = {
  canFail: false,
  isLazy: true,
  isFromChain: true,
  compile(node, _, builder) {
    const [table, offers] = node.args as [Node, Node];
    return [
      [builder.demand(table), builder.force(offers), sendTable(table, builder)],
      ["DUP1 @settle JUMPI POP", load(memoryOf(table, builder).count)],
    ];
  },
  evaluate(node, _, row, round) {
    const offers = evaluate(argOf(node, 1), row, round);
    return isUnusable(offers) ? offers : BigInt(rankingOf(argOf(node, 0), row).best().length);
  },
};

/** One word of the entry at a position. Its arguments are the `RANKED` and that position. */
export const ENTRY_WORD: Operation<number> = {
  canFail: false,
  compile(node, [, position], builder) {
    const { count, entryAt } = memoryOf(argOf(argOf(node, 0), 0), builder);
    return [
      // A page that has been told the number of entries does not have them.
      [load(count), position, "LT ISZERO @inDoubt JUMPI"],
      [entryAt(position), 32 * node.data, "ADD MLOAD"],
    ];
  },
  evaluate(node, [, position], row, { decoding }) {
    const table = argOf(argOf(node, 0), 0);
    const entry = rankingOf(table, ownerOf(table, row)).best()[Number(position)] as Entry;
    return fromWord(typeOf(node), entry[node.data] as bigint, decoding);
  },
};
