import {
  dynamicTool,
  type JSONSchema7,
  jsonSchema,
  type ToolSet,
} from "ai";
import * as Abi from "ethin/Abi";
import { readContract } from "ethin/contract";
import * as Hex from "ethin/Hex";
import type { Eip1193Provider } from "ethin/jsonrpc";

const keyOf = ({ name }: Abi.Parameter, index: number) =>
  name || `arg${index}`;

/** Integers are strings here, which keeps them exact beyond 2^53. */
function schemaOf({ type, components = [] }: Abi.Parameter): JSONSchema7 {
  const item = /^(.*)\[\d*\]$/.exec(type)?.[1];
  if (item)
    return { type: "array", items: schemaOf({ type: item, components }) };
  if (type === "tuple")
    return { type: "array", items: components.map(schemaOf) };
  return type === "bool"
    ? { type: "boolean" }
    : { type: "string", description: type };
}

function toJson(_key: string, value: unknown): unknown {
  if (value instanceof Uint8Array) return Hex.fromBytes(value);
  return typeof value === "bigint" ? `${value}` : value;
}

/** One tool for each view or pure function of a contract. */
export function viewTools(
  provider: Eip1193Provider,
  address: string,
  abi: Abi.Abi,
): ToolSet {
  const tools: ToolSet = Object.create(null);
  for (const item of abi) {
    if (
      item.type !== "function" ||
      !["view", "pure"].includes(item.stateMutability)
    )
      continue;
    const keys = item.inputs.map(keyOf);
    const properties = Object.fromEntries(
      item.inputs.map((input, i) => [keys[i], schemaOf(input)]),
    );
    // An overload takes its selector as a suffix.
    const selector = Hex.fromBytes(Abi.Function.getSelector(item));
    const suffix = item.name in tools ? `_${selector}` : "";
    tools[item.name + suffix] = dynamicTool({
      description: Abi.format(item),
      inputSchema: jsonSchema({
        type: "object",
        properties,
        required: keys,
        additionalProperties: false,
      }),
      async execute(input) {
        const args = keys.map(
          (key) => (input as Record<string, unknown>)[key],
        );
        const call = {
          address,
          abi: [item],
          functionName: item.name,
          args,
        };
        return JSON.parse(
          JSON.stringify(
            (await readContract(provider, call)) ?? null,
            toJson,
          ),
        );
      },
    });
  }
  return tools;
}
