const READ =
  /^(eth_(call|get(?!FilterChanges)\w+|accounts|blobBaseFee|blockNumber|chainId|createAccessList|estimateGas|feeHistory|gasPrice|maxPriorityFeePerGas|simulateV1|syncing)|(net|web3|trace)_\w+|debug_trace\w+)$/;

const WRITE = /send|submit|^(anvil|evm|hardhat|personal|wallet)_/i;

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

/** Only a `read` is known to be harmless to send twice. A batch is as risky as its riskiest item. */
export function effectOf(payload: unknown): "read" | "write" | "unknown" {
  const methods = [payload].flat().map((request) => `${Object(request).method}`);
  if (methods.every((method) => READ.test(method))) return "read";
  return methods.some((method) => WRITE.test(method)) ? "write" : "unknown";
}

/** The JSON of a response, which stays unread for the caller. */
export async function peek(response: Response): Promise<unknown> {
  return tryParse(await response.clone().text());
}
