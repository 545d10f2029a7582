import { type Call, isEthCall, readCall } from "../call/read.js";
import type { Engine, Rewrite } from "../fallback/engine.js";
import { rewrite } from "../rewrite/rewrite.js";
import type { Settings } from "../rewrite/settings.js";
import { idOf, type Post } from "./exchange.js";
import { effectOf, peek } from "./json.js";
import type { RecentMap } from "./RecentMap.js";
import type { Job } from "./rounds.js";

/** What a payload's calls are compressed with. */
export interface Context {
  readonly settings: Settings;
  readonly checkSender: boolean;
  readonly shouldCompress: (request: Job["request"]) => boolean;
  readonly engine: Engine;
  /** Senders that were found to have code. */
  readonly contracts: RecentMap<true>;
  readonly post: Post;
}

/** The `eth_call`s of a payload whose replies can be checked, and that can then be sent again. */
export function findRepeatableCalls(payload: unknown): Job["request"][] {
  // A batch with a write is left alone. A call that is sent again could see the state after the
  // write, and the batch could not be sent again if it were refused as a whole.
  if (effectOf(payload) !== "read") return [];
  const requests = [payload].flat();
  const uses = new Map<string, number>();
  for (const id of requests.map(idOf)) uses.set(id, (uses.get(id) ?? 0) + 1);
  // A call needs an id of its own, or we could not find its reply.
  return requests
    .filter(isEthCall)
    .filter((request) => (request.id ?? null) !== null && uses.get(idOf(request)) === 1);
}

/** A job for each call of a payload that may be compressed. */
export function createJobs(payload: unknown, context: Context): Job[] {
  const lacksCode = context.checkSender ? createCodeCheck(context) : async () => true;
  return findRepeatableCalls(payload).flatMap((request) => {
    const call = readCall(request.params, context.settings);
    if (!call || !context.shouldCompress(request)) return [];
    return { request, run: createRun(call, context, lacksCode) };
  });
}

type CodeCheck = (sender: string, block: unknown) => Promise<boolean>;

function createRun(call: Call, { settings, engine, contracts }: Context, lacksCode: CodeCheck) {
  const run: Job["run"] = async (send) => {
    let isSafe: Promise<boolean> | undefined;
    const compress: Rewrite = (abilities) => {
      const rewritten = rewrite(call, settings, abilities);
      if (!rewritten) return undefined;
      const { params, address } = rewritten;
      if (address !== call.from || BigInt(address) === 0n) return params;
      if (contracts.has(address)) return undefined;
      isSafe ??= lacksCode(address, params[1]);
      return params;
    };
    let isPlain = false;
    await engine(call.params, compress, (params) => {
      isPlain = params === call.params;
      return send(params);
    });
    if (!isPlain && isSafe && !(await isSafe)) await send(call.params);
  };
  return run;
}

/**
 * The decoder replaces the sender's code. If the sender is a smart account or has an EIP-7702
 * delegation, the target may call that code. So each payload also asks the node whether the sender
 * has any.
 */
function createCodeCheck({ contracts, post }: Context): CodeCheck {
  const ask: CodeCheck = async (sender, block) => {
    const request = { jsonrpc: "2.0", id: 1, method: "eth_getCode", params: [sender, block] };
    const { result } = Object(await post(JSON.stringify(request)).then(peek));
    if (result?.length > 2) contracts.obtain(sender, () => true);
    return result === "0x";
  };
  const asked = new Map<string, Promise<boolean>>();
  return (sender, block) => {
    const key = JSON.stringify([sender, block]);
    const answer = asked.get(key) ?? ask(sender, block).catch(() => false);
    asked.set(key, answer);
    return answer;
  };
}
