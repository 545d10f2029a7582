import * as Core from "@ethin/contract";
import { ChainIdRequest, SendTransactionRequest } from "@ethin/jsonrpc/Eth";
import { staysWithin } from "@ethin/jsonrpc/internal/endpoints";
import { type Hash, toHex } from "@ethin/primitives/Hash";
import { hashString } from "@ethin/primitives/Keccak256";
import { throwIfAborted } from "@ethin/utils";
import { confirmSend } from "@ethin/wallet/internal/writes";
import type { Bridge } from "../provider/bridge.js";
import { report } from "./runs.js";
import { type Ending, Submission } from "./Submission.js";
import { findEarlier, type Run, type Send, settle, take } from "./unfinished.js";

interface Sender {
  readonly signer: Core.Signer;
  /** The same for every signer of this account, as far as that is known without a request. */
  readonly account: unknown;
  readonly bridge: Bridge;
  readonly run: Run;
}

/** Sends a transaction, or continues the one that an earlier run of the effect left unfinished. */
export async function sendOnce(
  sender: Sender,
  transaction: Core.TransactionRequest,
): Promise<Hash> {
  const { signer, account, bridge, run } = sender;
  const content = describe(transaction);
  const answer = bridge.provider.request(ChainIdRequest());
  const chainId = answer.then(BigInt).catch(() => undefined);

  const hasEarlier = findEarlier(run, account, content).length > 0;
  const earlier = hasEarlier && takeOver(sender, content, await chainId);
  if (earlier) {
    const ending = await confirm(earlier, bridge);
    if (ending.state !== "withdrawn") return conclude(earlier, ending, bridge);
  }

  throwIfAborted(bridge.signal);
  const submission = new Submission(signer, transaction, bridge, answer);
  const send: Send = { account, content, submission, run };
  run.sends.push(send);
  void chainId.then((id) => {
    send.chainId = id;
  });
  const ending = await submission.ending;
  if (ending.state === "refused" || ending.state === "withdrawn") settle(send);
  return conclude(send, ending, bridge);
}

/** Fees do not count, as a retry may choose them anew. Beside a nonce, they make a replacement. */
function describe(transaction: Core.TransactionRequest): string {
  const { to, data, value, nonce } = transaction;
  const fields = nonce === undefined ? { to, data, value } : transaction;
  return toHex(hashString(JSON.stringify(SendTransactionRequest(fields).params)));
}

/** The same payment on another chain is another payment. If either chain is unknown, it may not be. */
function takeOver({ account, bridge, run }: Sender, content: string, chainId: bigint | undefined) {
  throwIfAborted(bridge.signal);
  const isOnChain = (send: Send) => (send.chainId ?? chainId) === (chainId ?? send.chainId);
  const send = findEarlier(run, account, content).find(isOnChain);
  if (!send) return undefined;
  take(send);
  send.run = run;
  run.sends.push(send);
  return send;
}

/** What an earlier run's ending means now, and on this run's endpoint. */
async function confirm({ submission }: Send, { provider, signal }: Bridge): Promise<Ending> {
  const ending = await submission.ending;
  if (!ending.hash) return ending;
  if (ending.state === "taken" && staysWithin(provider, submission.endpoints)) return ending;
  const { hash } = ending;
  if (await confirmSend(provider, hash, { signal })) return { state: "taken", hash };
  if (ending.state === "uncertain") return ending;
  const cause = new Error("It went to another endpoint, and this one does not show it.");
  return { state: "uncertain", hash, error: new Core.UncertainSendError(hash, cause) };
}

function conclude(send: Send, ending: Ending, { signal }: Bridge): Hash {
  throwIfAborted(signal);
  if (ending.hash) report(send, ending.hash);
  if (ending.state === "taken") return ending.hash;
  throw ending.error;
}
