import { OPEN_TAG, type Token } from "./CallLexer.js";
import { type Comma, type Doubt, doubtCommas } from "./commas.js";
import { isLiteral } from "./numbers.js";
import { excerpt, MalformedCall, unquote } from "./text.js";

/** The style `"json"` marks an unquoted value in JSON, where `null` cannot mean the text "null". */
export type Scalar = { kind: "scalar"; text: string; style: "bare" | "quoted" | "json" };
/** `source` is the text of a pair's whole value, in case the schema wants a string there. */
type List = {
  kind: "list";
  items: Literal[];
  /** For the comma after each item, whether it may belong to a number. */
  doubts: Doubt[];
  source?: string;
};
/** A `"path"` is made by dotted keys. It can still grow, and may turn out to be a list. */
export type Fields = { kind: "object" | "path"; entries: Map<string, Literal>; source?: string };
export type Literal = Scalar | List | Fields;

const MAX_DEPTH = 64;

export function textOf(body: string, { kind, start, end }: Token): string {
  return kind === "quoted" ? unquote(body.slice(start, end)) : body.slice(start, end);
}

function insert(root: Fields, path: readonly string[], value: Literal): void {
  let parent = root;
  path.forEach((key, index) => {
    if (key === "__proto__") throw new MalformedCall("__proto__ cannot be a key");
    const isLast = index === path.length - 1;
    const existing = parent.entries.get(key);
    if (existing && (isLast || existing.kind !== "path")) {
      throw new MalformedCall(`${excerpt(path.slice(0, index + 1).join("."))} is given twice`);
    }
    const child = existing ?? (isLast ? value : { kind: "path", entries: new Map() });
    parent.entries.set(key, child);
    parent = child as Fields;
  });
}

/** Parses the tokens after a call's name, pairs or JSON, into a tree that has no types yet. */
export function parseArguments(body: string, tokens: readonly Token[]): Literal {
  let index = 1;

  function unexpected(expected: string): never {
    const token = tokens[index];
    const found = token ? excerpt(body.slice(token.start, token.end)) : "the end of the call";
    throw new MalformedCall(`expected ${expected}, got ${found}`);
  }

  const peek = (mark: string) => tokens[index]?.kind === "mark" && body[at(index).start] === mark;
  const take = (mark: string) => peek(mark) && ++index > 0;
  const at = (position: number) => tokens[position] as Token;

  function word(expected: string): string {
    const token = tokens[index];
    if (!token || token.kind === "mark") unexpected(expected);
    index++;
    const text = textOf(body, token);
    if (token.kind === "bare" && text.includes(OPEN_TAG)) {
      throw new MalformedCall("a call must be closed before the next one opens");
    }
    return text;
  }

  function keyPath(): string[] {
    const path: string[] = [];
    do {
      const key = word("a key");
      // Models also write an index as items[0].
      const [, name, position] =
        at(index - 1).kind === "bare" ? (/^(.+)\[(\d+)\]$/.exec(key) ?? []) : [];
      path.push(...(name && position ? [name, position] : [key]));
    } while (take("."));
    return path;
  }

  function entry(into: Fields, depth: number): void {
    const path = keyPath();
    const name = excerpt(path.join("."));
    const json = at(index - 1).kind === "quoted" && peek(":");
    if (!take("=") && !take(":")) {
      throw new MalformedCall(`${name} is not key=value; quote a value that has spaces`);
    }
    const first = index;
    const node = value(`a value for ${name}`, depth + path.length, json);
    if (node.kind !== "scalar") {
      if (depth === 0 && !json) node.source = body.slice(at(first).start, at(index - 1).end);
    } else if (node.style === "bare") {
      // In `a= b=1`, the second pair is not the value of the first.
      if (at(first).start > at(first - 1).end && node.text.includes("=")) {
        throw new MalformedCall(`${name} has no value; write "" for an empty string`);
      }
      if (node.text.endsWith(",")) {
        throw new MalformedCall(`the value of ${name} ends in a comma; quote it or drop the comma`);
      }
    }
    insert(into, path, node);
  }

  function fields(depth: number, isOver: () => boolean): Fields {
    const node: Fields = { kind: "object", entries: new Map() };
    while (!isOver()) {
      entry(node, depth);
      take(",");
    }
    return node;
  }

  function list(depth: number, json: boolean): List {
    const items: Literal[] = [];
    const commas: Comma[] = [];
    while (!take("]")) {
      if (items.length > 0 && index < tokens.length)
        commas.push([at(index - 2), at(index - 1), at(index)]);
      items.push(value("an item or ]", depth + 1, json));
      if (!take(",") && !peek("]")) unexpected("a comma or ] (quote an item that has spaces)");
    }
    return { kind: "list", items, doubts: doubtCommas(body, commas, json) };
  }

  function value(expected: string, depth: number, json: boolean): Literal {
    if (depth > MAX_DEPTH) throw new MalformedCall(`values nest deeper than ${MAX_DEPTH} levels`);
    if (take("{")) return fields(depth, () => take("}"));
    if (take("[")) return list(depth, json);
    const text = word(expected);
    if (at(index - 1).kind === "quoted") return { kind: "scalar", text, style: "quoted" };
    if (json && !isLiteral(text)) throw new MalformedCall(`${excerpt(text)} is not JSON`);
    return { kind: "scalar", text, style: json ? "json" : "bare" };
  }

  if (!peek("{") && !peek("[")) return fields(0, () => index === tokens.length);
  const root = value("JSON", 1, true);
  return index < tokens.length ? unexpected("the end of the call") : root;
}
