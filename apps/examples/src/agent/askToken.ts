import { generateText, stepCountIs, wrapLanguageModel } from "ai";
import * as Abi from "ethin/Abi";
import { compactTools } from "ethin/ai-wire";
import { http } from "ethin/jsonrpc";
import { viewTools } from "./viewTools.js";

type Model = Parameters<typeof wrapLanguageModel>[0]["model"];

const erc20 = Abi.from([
  "function symbol() view returns (string)",
  "function decimals() view returns (uint8)",
  "function balanceOf(address holder) view returns (uint256)",
  "function transfer(address to, uint256 amount) returns (bool)",
]);

/** Lets a model answer a question by reading a token. It cannot write. */
export async function askToken(
  model: Model,
  rpcUrl: string,
  token: string,
  question: string,
) {
  const { text } = await generateText({
    model: wrapLanguageModel({ model, middleware: compactTools() }),
    tools: viewTools(http(rpcUrl), token, erc20),
    stopWhen: stepCountIs(5),
    prompt: question,
  });
  return text;
}
