import type { Parameter } from "ethin/Abi";
import * as Address from "ethin/Address";
import * as Bytes from "ethin/Bytes";

/** A piece of calldata. `at` counts bytes from the end of the selector, as offsets do. */
export interface Word {
  readonly at: number;
  readonly hex: string;
  /** More than one where offsets share data, and none where no parameter reads it. */
  readonly labels: readonly Label[];
}

interface Label {
  readonly path: string;
  readonly type: string;
  readonly meaning: string;
}

interface Member {
  readonly parameter: Parameter;
  readonly path: string;
  readonly value: unknown;
}

const WORD = 32;

export const formatOffset = (at: number) => `0x${at.toString(16).padStart(3, "0")}`;

function elementOf(parameter: Parameter): Parameter | undefined {
  const type = /^(.*)\[\d*\]$/.exec(parameter.type)?.[1];
  return type === undefined ? undefined : { ...parameter, type };
}

function isDynamic(parameter: Parameter): boolean {
  if (/^(bytes|string|.*\[\])$/.test(parameter.type)) return true;
  const element = elementOf(parameter);
  return element ? isDynamic(element) : (parameter.components ?? []).some(isDynamic);
}

function fieldsOf(parameters: readonly Parameter[], values: unknown, parent: string): Member[] {
  return parameters.map((parameter, i) => ({
    parameter,
    path: parameter.name ? `${parent}${parent && "."}${parameter.name}` : `${parent}[${i}]`,
    value: Object(values)[Array.isArray(values) ? i : (parameter.name as string)],
  }));
}

function show({ parameter, value }: Member): string {
  if (parameter.type === "address") return Address.toChecksummed(value as Address.Address);
  return Bytes.is(value) ? Bytes.toHex(value) : String(value);
}

/** Labels each word of encoded parameters, given the `values` that the codec decoded from them. */
export function labelWords(parameters: readonly Parameter[], values: unknown, data: Uint8Array) {
  const labels = new Map<number, Label[]>();
  for (let at = 0; at < data.length; at += WORD) labels.set(at, []);
  const wordAt = (at: number) => data.subarray(at, at + WORD);

  function label(at: number, { path, parameter }: Member, meaning: string): number {
    const list = labels.get(at) ?? [];
    list.push({ path, type: parameter.type, meaning });
    labels.set(at, list);
    return at + WORD;
  }

  /** Like `labelValue`, it returns where its head ends. */
  function labelList(members: readonly Member[], start: number): number {
    return members.reduce((at, member) => {
      if (!isDynamic(member.parameter)) return labelValue(member, at);
      const target = start + Bytes.toNumber(wordAt(at));
      labelValue(member, target);
      return label(at, member, `offset, points to ${formatOffset(target)}`);
    }, start);
  }

  function labelValue(member: Member, at: number): number {
    const { parameter, path, value } = member;
    const element = elementOf(parameter);
    if (element) {
      const items = (value as unknown[]).map((item, i) => ({
        parameter: element,
        path: `${path}[${i}]`,
        value: item,
      }));
      const hasLength = parameter.type.endsWith("[]");
      return labelList(items, hasLength ? label(at, member, `length ${items.length}`) : at);
    }
    if (parameter.components) return labelList(fieldsOf(parameter.components, value, path), at);
    if (!isDynamic(parameter)) return label(at, member, show(member));

    const size = Bytes.toNumber(wordAt(at));
    let next = label(at, member, `length ${size}`);
    for (let done = 0; done < size; done += WORD) {
      const text = typeof value === "string" && done === 0 ? ` of "${value}"` : "";
      next = label(next, member, `bytes ${done} to ${Math.min(size, done + WORD) - 1}${text}`);
    }
    return next;
  }

  labelList(fieldsOf(parameters, values, ""), 0);
  return [...labels]
    .sort(([a], [b]) => a - b)
    .map(([at, labels]): Word => ({ at, labels, hex: Bytes.toHex(wordAt(at)).slice(2) }));
}
