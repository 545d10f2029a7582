/** Larger calldata is sent as it is. */
const MAX_SIZE = 8 * 2 ** 20;

export const DEFAULT_MIN_SIZE = 1150;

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
  /** What the call's `gas` leaves for execution, and what its calldata costs. */
  readonly gas: { readonly left: number; readonly calldata: number } | undefined;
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

/** What calldata adds to the gas of a transaction: 4 for a zero byte and 16 for any other. */
export function calldataGas(hex: string): number {
  let gas = 0;
  for (let i = 2; i < hex.length; i += 2) gas += hex[i] === "0" && hex[i + 1] === "0" ? 4 : 16;
  return gas;
}

/** Anything malformed is declined, so that the node gets to refuse it in its own words. */
export function readCall(params: unknown, minSize: number): Call | undefined {
  if (!Array.isArray(params)) return undefined;
  const transaction: unknown = params[0];
  const overrides: unknown = params[2] ?? {};
  if (!isObject(transaction) || !isObject(overrides)) return undefined;

  const { to, from, input, gas, value, authorizationList } = transaction;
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

  let budget: Call["gas"];
  if (gas !== undefined && gas !== null) {
    const calldata = calldataGas(data);
    const afterBase = Number(gas) - 21_000;
    // Under the floor of EIP-7623 the plain call may be refused, where a smaller one would run.
    if (afterBase < calldata * 2.5) return undefined;
    budget = { left: afterBase - calldata, calldata };
  }
  return {
    params,
    transaction,
    overrides,
    to: to.toLowerCase(),
    from: (from as string | null | undefined)?.toLowerCase(),
    data: isLowerCase ? data : data.toLowerCase(),
    value: BigInt(`${value ?? 0}`),
    gas: budget,
  };
}
