// Pays each row once, and can be killed at any point. Run it until
// no row is open. Nothing else may use its key.
import {
  type ReceiptOptions,
  sendTransaction,
  TransactionReplacedError,
  TransactionRevertedError,
  UncertainSendError,
  waitForReceipt,
} from "ethin/contract";
import { localSigner } from "ethin/contract/signer";
import type { Hash } from "ethin/Hash";
import type { Eip1193Provider } from "ethin/jsonrpc";

interface Row {
  readonly id: number;
  readonly to: string;
  readonly value: bigint;
  /** The signed transaction that may pay it. */
  readonly raw?: string | undefined;
  /** Set once the row is closed. */
  readonly outcome?: { hash: string; isPaid: boolean };
}

export interface Ledger {
  listOpen(): Promise<Row[]>;
  /** Resolves once the row is on disk. */
  save(row: Row): Promise<void>;
}

export async function payAll(
  provider: Eip1193Provider,
  key: string,
  ledger: Ledger,
  options: ReceiptOptions = { confirmations: 3 },
): Promise<void> {
  const { signal } = options;
  const rows = await ledger.listOpen();
  let sending: Row;
  const signer = localSigner(key, {
    pending: rows.flatMap(({ raw }) => raw ?? []),
    onSigned: ({ raw }) => ledger.save({ ...sending, raw }),
  });

  async function send(row: Row): Promise<Hash> {
    if (row.raw) return signer.resume(provider, row.raw, { signal });
    sending = row;
    const payment = { signer, to: row.to, value: row.value, signal };
    return sendTransaction(provider, payment).catch(async (error) => {
      if (error instanceof UncertainSendError) return error.hash;
      // It was refused. If it stayed, the next run would send it.
      await ledger.save({ ...row, raw: undefined });
      throw error;
    });
  }

  async function settle(row: Row, hash: Hash): Promise<void> {
    const close = (isPaid: boolean) =>
      ledger.save({ ...row, outcome: { hash: `${hash}`, isPaid } });
    await waitForReceipt(provider, hash, options).then(
      () => close(true),
      (error) => {
        if (error instanceof TransactionRevertedError) return close(false);
        if (!(error instanceof TransactionReplacedError)) throw error;
        // It can never be mined, so the next run signs another.
        return ledger.save({ ...row, raw: undefined });
      },
    );
  }

  // One send at a time, so that onSigned knows its row.
  const errors: unknown[] = [];
  const note = (error: unknown) => void errors.push(error);
  const waits: Promise<void>[] = [];
  for (const row of rows) {
    const hash = await send(row).catch(note);
    if (!hash) break;
    waits.push(settle(row, hash).catch(note));
  }
  await Promise.all(waits);
  if (errors.length > 0) throw new AggregateError(errors, "Rows are open.");
}
