// Pays each row once, and can be killed at any point. A row that is
// refused stays open for the next run. Nothing else may use its key.
import {
  type ReceiptOptions,
  StuckNonceError,
  sendTransaction,
  TransactionReplacedError,
  TransactionRevertedError,
  UncertainSendError,
  waitForReceipt,
} from "ethin/contract";
import { localSigner } from "ethin/contract/signer";
import type { Hash } from "ethin/Hash";
import { type Eip1193Provider, TransportError } from "ethin/jsonrpc";

interface Row {
  readonly id: number;
  readonly to: string;
  readonly value: bigint;
  /** The transactions that may pay it, all with one nonce. */
  readonly signed?: { hash: string; nonce: number; raw: string }[];
  /** Set once the row is closed. */
  readonly outcome?: { hash: string; isPaid: boolean };
}

export interface Ledger {
  listOpen(): Promise<Row[]>;
  /** Resolves once the row is on disk. */
  save(row: Row): Promise<void>;
}

const turn = ({ signed }: Row) => signed?.[0]?.nonce ?? 2 ** 53;

export async function payAll(
  provider: Eip1193Provider,
  key: string,
  ledger: Ledger,
  options: ReceiptOptions = { confirmations: 3 },
): Promise<void> {
  const { signal } = options;
  const errors: unknown[] = [];
  const note = (error: unknown) => void errors.push(error);
  const rows = [...(await ledger.listOpen())];
  rows.sort((a, b) => turn(a) - turn(b));
  let sending: Row;
  const signer = localSigner(key, {
    pending: rows.flatMap((row) => row.signed ?? []).map(({ raw }) => raw),
    onSigned({ hash, nonce, raw }) {
      const last = { hash: `${hash}`, nonce: Number(nonce), raw };
      const signed = [...(sending.signed ?? []), last];
      return ledger.save({ ...sending, signed });
    },
  });

  async function send(row: Row, nonce?: bigint) {
    sending = row;
    const payment = { signer, to: row.to, value: row.value, nonce, signal };
    return sendTransaction(provider, payment).catch(async (error) => {
      if (error instanceof UncertainSendError) return error.hash;
      // If refused bytes stayed, the next run would send them.
      await ledger.save(row);
      if (error instanceof TransportError || signal?.aborted) throw error;
      return note(error);
    });
  }

  async function start(row: Row): Promise<Hash | undefined> {
    const raw = row.signed?.at(-1)?.raw;
    if (!raw) return send(row);
    return signer.resume(provider, raw, { signal }).catch((error) => {
      // With the same nonce, only one of the two can be mined.
      if (error instanceof StuckNonceError) return send(row, error.nonce);
      throw error;
    });
  }

  async function settle(row: Row, sent: Hash): Promise<void> {
    const receipt = await waitForReceipt(provider, sent, options).catch(
      (error) => {
        if (error instanceof TransactionRevertedError) return error.receipt;
        if (!(error instanceof TransactionReplacedError)) throw error;
        const mined = `${error.receipt.transactionHash}`;
        const isOwn = row.signed?.some(({ hash }) => hash === mined);
        return isOwn ? error.receipt : undefined;
      },
    );
    // It can never be mined, so the next run signs another.
    if (!receipt) return ledger.save({ ...row, signed: [] });
    const hash = `${receipt.transactionHash}`;
    const isPaid = receipt.status !== 0n;
    await ledger.save({ ...row, outcome: { hash, isPaid } });
  }

  // One send at a time, so that onSigned knows its row.
  const waits: Promise<void>[] = [];
  try {
    for (const row of rows) {
      const hash = await start(row);
      if (hash) waits.push(settle(row, hash).catch(note));
    }
  } catch (error) {
    note(error);
  }
  await Promise.all(waits);
  if (errors.length > 0) throw new AggregateError(errors, "Rows are open.");
}
