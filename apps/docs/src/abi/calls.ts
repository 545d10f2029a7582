import * as Abi from "ethin/Abi";
import * as CallData from "ethin/CallData";
import * as Selector from "ethin/Selector";
import { attempt, readCallData } from "../input.js";
import { labelWords } from "./words.js";

/** Each word becomes a row of a table. */
const MAX_SIZE = 64 * 1024;

const NOT_AN_ARRAY =
  'Write the arguments as a JSON array, such as ["0xd8dA…", 1500, true]. Check the brackets and commas, and put text and hex in double quotes.';

/** A JSON ABI, or one signature a line. */
export function readAbi(text: string): Abi.Abi {
  const lines = text.split("\n").filter((line) => line.trim());
  return Abi.from(/^\s*[[{]/.test(text) ? text : lines) as Abi.Abi;
}

export function readFunction(text: string): Abi.AbiFunction {
  const [item, ...others] = readAbi(text).filter(({ type }) => type === "function");
  if (item && others.length === 0) return item as Abi.AbiFunction;
  throw new Error("Expected one function, such as transfer(address to, uint256 amount).");
}

/** JSON would round a long number, so the codec gets its digits as text. */
function parseExactly(json: string): unknown[] {
  // Checked as it was typed, since the quotes added below would mend some mistakes.
  if (!Array.isArray(attempt(() => JSON.parse(json)).value)) throw new Error(NOT_AN_ARRAY);
  const quote = (token: string) => (/^"|^-?\d{1,15}$/.test(token) ? token : `"${token}"`);
  return JSON.parse(json.replace(/"(?:\\.|[^"\\])*"|-?\d[\d.eE+-]*/g, quote));
}

export function encodeCall(item: Abi.AbiFunction, json: string): string {
  return CallData.toHex(CallData.encode(item, parseExactly(json.trim() ? json : "[]")));
}

export function decodeCall(abi: Abi.Abi, text: string) {
  const data = readCallData(text, MAX_SIZE);
  const { selector, signature, parameters } = CallData.decode(data, abi);
  const { inputs } = Abi.getItem(abi, signature, { type: "function" }) as Abi.AbiFunction;
  const words = labelWords(inputs, parameters, data.subarray(selector.length));
  return { signature, selector: Selector.toHex(selector), words };
}
