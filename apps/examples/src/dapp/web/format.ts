import { BaseError, formatEther, parseEther, UserRejectedRequestError } from "viem";

const formatter = (options: Intl.NumberFormatOptions) => {
  const { format } = new Intl.NumberFormat("en-US", options);
  return (amount: bigint) => format(Number(formatEther(amount)));
};

const DOLLARS = { style: "currency", currency: "USD" } as const;

export const formatDollars = formatter(DOLLARS);
export const formatRoughDollars = formatter({
  ...DOLLARS,
  notation: "compact",
  minimumFractionDigits: 2,
  maximumFractionDigits: 2,
});
export const formatAmount = formatter({ minimumFractionDigits: 4, maximumFractionDigits: 4 });

const AMOUNT = /^(\d*|[1-9]\d{0,2}(,\d{3})+)(\.\d{0,18})?$/;

/** An amount as it is typed or printed. A comma stands only between thousands, so `0,5` is none. */
export const parseAmount = (text: string) =>
  AMOUNT.test(text) ? parseEther(`0${text.replaceAll(",", "")}`) : undefined;

const formatCents = formatter({ ...DOLLARS, minimumFractionDigits: 4 });
export const formatPrice = (price: bigint) =>
  price < 10n ** 18n ? formatCents(price) : formatDollars(price);

/** How far `now` is from `before`, with its sign. */
export const formatChange = (now: bigint, before: bigint) =>
  (before === 0n ? 0 : Number(now - before) / Number(before)).toLocaleString("en-US", {
    style: "percent",
    minimumFractionDigits: 2,
    signDisplay: "exceptZero",
  });

export const formatBytes = (bytes: number) =>
  bytes < 1e6 ? `${(bytes / 1e3).toFixed(1)} kB` : `${(bytes / 1e6).toFixed(2)} MB`;

export const shorten = (address: string) => `${address.slice(0, 6)}…${address.slice(-4)}`;

export function explain(error: Error): string {
  if (
    error instanceof BaseError &&
    error.walk((cause) => cause instanceof UserRejectedRequestError)
  ) {
    return "You rejected the request in your wallet.";
  }
  return "shortMessage" in error ? String(error.shortMessage) : error.message;
}
