import { type Call, isEthCall, readCall } from "../call/read.js";
import { rewrite } from "../call/rewrite.js";
import type { Settings } from "../call/settings.js";
import type { Engine, Rewrite } from "../fallback/engine.js";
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

/** A job for each call of a payload that may be compressed. */
export function createJobs(payload: unknown, context: Context): Job[] {
  // Beside a write, a call that is sent again could read another state, and a batch that is refused
  // as a whole could not be sent again at all.
  if (effectOf(payload) !== "read") return [];
  const requests = [payload].flat();
  const uses = new Map<string, number>();
  for (const id of requests.map(idOf)) uses.set(id, (uses.get(id) ?? 0) + 1);
  const lacksCode = context.checkSender ? createCodeCheck(context) : async () => true;

  return requests.filter(isEthCall).flatMap((request) => {
    // A reply can be checked only if it can be found.
    if ((request.id ?? null) === null || uses.get(idOf(request)) !== 1) return [];
    const call = readCall(request.params, context.settings.minSize);
    if (!call || !context.shouldCompress(request)) return [];
    return { request, run: createRun(call, context, lacksCode) };
  });
}

type CodeCheck = (sender: string, block: unknown) => Promise<boolean>;

function createRun(call: Call, { settings, engine, contracts }: Context, lacksCode: CodeCheck) {
  const run: Job["run"] = async (send) => {
    let isSafe: Promise<boolean> | undefined;
    const compress: Rewrite = ({ evmVersion, callsFromZero }) => {
      const rewritten = rewrite(call, { ...settings, evmVersion, watchGas: true });
      if (!rewritten) return undefined;
      const { params, address } = rewritten;
      if (BigInt(address) === 0n) return call.from || callsFromZero ? params : undefined;
      if (address !== call.from) return params;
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
 * The decoder takes the place of its sender's code, which a target may call: a smart account's, or
 * an EIP-7702 delegation. So the node is asked, beside the call, and anew for each payload.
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
