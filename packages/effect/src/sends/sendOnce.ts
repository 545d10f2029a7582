import * as Core from "@ethin/contract";
import * as Rpc from "@ethin/jsonrpc";
import { staysWithin } from "@ethin/jsonrpc/internal/endpoints";
import type { Hash } from "@ethin/primitives/Hash";
import { throwIfAborted } from "@ethin/utils";
import { confirmSend } from "@ethin/wallet/internal/writes";
import { SignerError } from "../errors/classes.js";
import type { Bridge } from "../provider/bridge.js";
import { identify, type Payment } from "./identify.js";
import { claim, countEffects, type EffectRun, findKin } from "./kinship.js";
import { report } from "./runs.js";
import { type Ending, Submission } from "./Submission.js";
import { drop, findKept, keep, type Send, settle } from "./unfinished.js";

interface Sender {
  readonly signer: Core.Signer;
  readonly key: string | undefined;
  readonly bridge: Bridge;
  readonly run: EffectRun;
}

/** Sends a transaction, continues the one that an earlier run left, or refuses to guess which. */
export async function sendOnce(
  sender: Sender,
  transaction: Core.TransactionRequest,
): Promise<Hash> {
  const { signer, key, bridge, run } = sender;
  const payment = await identify(signer, transaction, key, bridge);
  // Otherwise the question about the chain joins the signer's own requests.
  const needsChain = key !== undefined || findKept(payment.name).length > 0;
  const chainId = needsChain ? await payment.chainId : undefined;

  // Each turn ends, or has seen one earlier send come to nothing.
  for (;;) {
    throwIfAborted(bridge.signal);
    const kin = findEarlier(payment, chainId, run);
    if (!kin) return begin(sender, transaction, payment, chainId);
    const { send, isSame } = kin;
    if (isSame) {
      // Without a key, a concurrent run is another payment.
      if (key === undefined) drop(send);
      claim(send, run);
    }
    const ending = await send.ending;
    if (ending.state === "withdrawn") continue;
    if (isSame) return resume(send, ending, bridge);
    if (ending.state !== "refused") throw refuse(send, ending);
  }
}

/** The same payment on another chain is another payment. If either chain is unknown, it may not be. */
function findEarlier({ name, keyedContent }: Payment, chainId: bigint | undefined, run: EffectRun) {
  const isOnChain = (send: Send) => (send.chainId ?? chainId) === (chainId ?? send.chainId);
  const equals = findKept(name).filter(isOnChain);
  if (!keyedContent) return findKin(run, equals);
  const [send] = equals;
  return send && { send, isSame: send.keyedContent === keyedContent };
}

async function begin(
  { signer, bridge, run }: Sender,
  transaction: Core.TransactionRequest,
  payment: Payment,
  chainId: bigint | undefined,
): Promise<Hash> {
  const { name, keyedContent, answers } = payment;
  const { endpoints, ending, result } = new Submission(signer, transaction, bridge, answers);
  const state = { effect: 0, round: undefined, leftAt: 0, isSettled: false };
  const began = countEffects();
  const send: Send = { name, keyedContent, endpoints, began, ending, chainId, ...state };
  claim(send, run);
  if (keyedContent) keep(send);
  void payment.chainId.then((id) => {
    send.chainId = id;
  });
  const ended = await ending;
  if (ended.state === "refused" || ended.state === "withdrawn") settle(send, "unpaid");
  if (ended.hash) report(send, ended.hash);
  return result;
}

/** What an earlier run's ending means now, and on this run's endpoint. */
async function resume(send: Send, ending: Ending, { provider, signal }: Bridge): Promise<Hash> {
  if (ending.state === "refused" || ending.state === "withdrawn") throw ending.error;
  const { hash } = ending;
  const doubt = ending.state === "uncertain" ? ending : undefined;
  if (!hash) throw new Rpc.TransportError(`${doubt?.reason}`);
  report(send, hash);
  if (!doubt && staysWithin(provider, send.endpoints)) return hash;
  if (await confirmSend(provider, hash, { signal })) return hash;
  const reason = doubt?.reason ?? "It went to another endpoint, and this one does not show it.";
  throw new Core.UncertainSendError(hash, new Error(reason), doubt?.nonce);
}

/** The hash is not the error's `hash`, which a caller takes for that of its own payment. */
function refuse(send: Send, { hash }: Ending): SignerError {
  if (hash) report(send, hash);
  const earlier = hash ? `transaction ${hash}` : "a transaction whose answer the wallet lost";
  const cure = hash ? "Wait for its receipt" : "Look in the wallet";
  const problem = send.keyedContent
    ? `this key belongs to ${earlier}, which does something else. Use another key.`
    : `this may repeat ${earlier}, which is unfinished. ${cure}, or give each payment a key.`;
  return new SignerError({ message: `Nothing was sent, because ${problem}`, earlierHash: hash });
}
