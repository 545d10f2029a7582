import type { Eip1193Provider } from "@ethin/jsonrpc";
import { staysWithin } from "@ethin/jsonrpc/internal/endpoints";
import { printAsHex } from "@ethin/primitives/Bytes";
import * as Hash from "@ethin/primitives/Hash";
import { type Origin, origins, recentOrigins, remember } from "../receipt/origins.js";
import type { Outbox } from "./Outbox.js";
import type { Outboxes } from "./Outboxes.js";
import type { Resender } from "./Resender.js";
import type { SignedTransaction } from "./SignedTransaction.js";

interface Keepers {
  readonly outbox: Outbox;
  readonly outboxes: Outboxes;
  readonly resender: Resender;
}

/** A copy of a transaction's hash, through which a wait can reach its signer. */
export function handOut(
  signed: SignedTransaction,
  first: Eip1193Provider,
  { outbox, outboxes, resender }: Keepers,
) {
  const hash = printAsHex(Hash.from(signed.hash));
  const origin: Origin = {
    from: signed.from,
    nonce: signed.nonce,
    intent: signed.intent,
    recognize: (mined) => signed.recognize(mined),
    tend({ provider, signal, head }, mined) {
      // A transaction for a private pool may be awaited on a public node.
      const route = staysWithin(provider, signed.endpoints) ? provider : first;
      return resender.tend(route, outbox, { signal, head: head?.hash, mined });
    },
    confirm: async (provider, options) =>
      (await outboxes.open(provider, options)).confirm(provider, signed),
    abandon() {
      // The same bytes may have been sent twice, under a nonce that the caller named.
      for (const each of signed.versions) if (each.raw === signed.raw) each.advance("replaced");
    },
  };
  origins.set(hash, origin);
  remember(recentOrigins, Hash.toHex(hash), origin);
  return { hash, origin };
}
