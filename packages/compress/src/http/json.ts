const READ =
  /^(eth_(call|get(?!FilterChanges)\w+|accounts|blobBaseFee|blockNumber|chainId|createAccessList|estimateGas|feeHistory|gasPrice|maxPriorityFeePerGas|simulateV1|syncing)|(net|web3|trace)_\w+|debug_trace\w+)$/;

export function tryParse(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Parses a body only where writing it again would keep every number exact. */
export function parseExactly(text: string): unknown {
  return /[:,[]\s*-?\d{16}/.test(text) ? undefined : tryParse(text);
}

/** True for a request or a batch that is known to be harmless to send twice. */
export function isReadOnly(payload: unknown): boolean {
  return [payload].flat().every((request) => READ.test(Object(request).method));
}

/** The JSON of a response, which stays unread for the caller. */
export async function peek(response: Response): Promise<unknown> {
  return tryParse(await response.clone().text());
}
