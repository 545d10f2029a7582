/** Larger calldata is sent as it is. */
const MAX_SIZE = 8 * 2 ** 20;

export const DEFAULT_MIN_SIZE = 1150;

/** The most gas that a transaction may execute (EIP-7825). */
const MAX_TRANSACTION_GAS = 2 ** 24;

/** Twice the dearest price of calldata, EIP-7976's floor. With less, the plain call might not run. */
const AMPLE_GAS_A_BYTE = 128;

/** Which calls the caller wants compressed. */
interface Eligibility {
  readonly minSize: number;
  readonly allowFrom: boolean;
}

type Fields = Readonly<Record<string, unknown>>;

/** An `eth_call` that is well enough understood to be rewritten. Hex is in lower case. */
export interface Call {
  readonly params: readonly unknown[];
  readonly transaction: Fields;
  readonly overrides: Fields;
  readonly to: string;
  readonly from: string | undefined;
  readonly data: string;
  readonly value: bigint;
}

export function isObject(value: unknown): value is Fields {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isEthCall(request: unknown): request is Fields {
  return isObject(request) && request.method === "eth_call";
}

function isAddress(value: unknown): value is string {
  return typeof value === "string" && /^0x[\da-f]{40}$/i.test(value);
}

const isQuantity = (value: unknown) => /^(0x[\da-f]+|\d+)$/i.test(`${value}`);

/**
 * Whether a call's `gas` only asks the node for room. A smaller figure is a limit to keep exactly,
 * which a decoder cannot do: what it leaves the target depends on the fork's prices.
 */
const isAmple = (gas: number, size: number) =>
  gas > MAX_TRANSACTION_GAS && gas >= AMPLE_GAS_A_BYTE * size;

/** Anything malformed is declined, so that the node gets to refuse it in its own words. */
export function readCall(params: unknown, { minSize, allowFrom }: Eligibility): Call | undefined {
  if (!Array.isArray(params)) return undefined;
  const transaction: unknown = params[0];
  const overrides: unknown = params[2] ?? {};
  if (!isObject(transaction) || !isObject(overrides)) return undefined;

  const { to, from, input, gas, value, authorizationList } = transaction;
  // The target would find code at its sender, or another sender.
  if (from && !allowFrom) return undefined;
  const data = transaction.data ?? input;
  if (typeof data !== "string" || data.length % 2 || data !== (input ?? data)) return undefined;
  const size = data.length / 2 - 1;
  if (size < minSize || size > MAX_SIZE) return undefined;
  // Most calldata is in lower case already, and converting it costs more than checking.
  const isLowerCase = /^0x[\da-f]+$/.test(data);
  if (!isLowerCase && !/^0x[\da-fA-F]+$/.test(data)) return undefined;
  // An authorization can replace the code of any account, the injected code included.
  if (!isAddress(to) || !isAddress(from ?? to) || authorizationList) return undefined;

  if (!isQuantity(gas ?? 0) || !isQuantity(value ?? 0)) return undefined;
  if (gas !== undefined && gas !== null && !isAmple(Number(gas), size)) return undefined;

  return {
    params,
    transaction,
    overrides,
    to: to.toLowerCase(),
    from: (from as string | null | undefined)?.toLowerCase(),
    data: isLowerCase ? data : data.toLowerCase(),
    value: BigInt(`${value ?? 0}`),
  };
}
