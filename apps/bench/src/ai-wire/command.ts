import { printTable } from "../report.js";
import { cases } from "./cases.js";
import { compare } from "./compare.js";

const USAGE = `Compares native and compact tool calls on your own model, in ${2 * cases.length} requests. Set:
  ETHIN_AI_URL    the http or https base URL of an OpenAI-compatible API, before /chat/completions
  ETHIN_AI_MODEL  the model's name
  ETHIN_AI_KEY    the API key, if it needs one`;

/** `npm run compare-tools`. Returns the exit code. */
export async function runCommand(env: NodeJS.ProcessEnv): Promise<number> {
  const { ETHIN_AI_URL: url = "", ETHIN_AI_MODEL: model, ETHIN_AI_KEY: key } = env;
  if (!model || !/^https?:/i.test(url) || !URL.canParse(url)) {
    console.error(USAGE);
    return 2;
  }
  try {
    const { rows, misses } = await compare({ url, model, key });
    printTable(`Tool calls of ${model}`, rows);
    for (const { protocol, prompt, answer } of misses) {
      console.log(`\nMissed by ${protocol}: ${prompt}\n  ${answer}`);
    }
    return 0;
  } catch (error) {
    console.error((error as Error).message);
    return 1;
  }
}
