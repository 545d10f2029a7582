import { escapeResultTags } from "../grammar/text.js";
import type { Message, Part, PartsMessage } from "../sdk.js";
import { textOfFile } from "./files.js";

function withoutResults(part: Part): Part {
  const text = part.type === "file" ? textOfFile(part) : part.type === "text" && part.text;
  if (!text) return part;
  const escaped = escapeResultTags(text);
  if (escaped === text) return part;
  return { type: "text", text: escaped, providerOptions: part.providerOptions };
}

/** Results reach the model in the user's turn, so the user must not be able to write one. */
export function escapeUserTurns(prompt: readonly Message[]): Message[] {
  return prompt.map((message) =>
    message.role === "user"
      ? { ...message, content: message.content.map(withoutResults) }
      : message,
  );
}

/** A message's options, such as a cache mark, apply at its end. Its last part can carry them too. */
function partsOf({ content, providerOptions }: PartsMessage): Part[] {
  const last = content.at(-1);
  if (!last || !providerOptions) return content;
  const merged = { ...providerOptions, ...last.providerOptions };
  return content.with(-1, { ...last, providerOptions: merged });
}

/** Joins each turn of `results` with the user turns beside it. Some chat templates refuse two in a row. */
export function joinUserTurns(
  prompt: readonly Message[],
  results: ReadonlySet<Message>,
): Message[] {
  const runs: Message[][] = [];
  for (const message of prompt) {
    const run = runs.at(-1);
    if (message.role === "user" && run?.[0]?.role === "user") run.push(message);
    else runs.push([message]);
  }
  return runs.flatMap((run) => {
    if (run.length === 1 || !run.some((message) => results.has(message))) return run;
    const turns = run as PartsMessage[];
    const last = turns.pop() as PartsMessage;
    return { ...last, content: [...turns.flatMap(partsOf), ...last.content] };
  });
}
