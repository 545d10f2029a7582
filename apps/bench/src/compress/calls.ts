import { MULTICALL3 } from "@ethin/testkit/deploy";
import { seeded } from "@ethin/testkit/random";
import { encodeFunctionData, multicall3Abi } from "viem";

type HexString = `0x${string}`;

export interface Call {
  readonly to: string;
  readonly data: string;
}

export interface EthCall {
  readonly method: "eth_call";
  readonly params: readonly [Call, "latest", Record<string, { code: string }>?];
}

export const toRequest = ({ to, data }: Call): EthCall => ({
  method: "eth_call",
  params: [{ to, data }, "latest"],
});

export const sizeOf = (hex: string) => hex.length / 2 - 1;

/** Bytes of injected code plus calldata. */
export function sentSize({ params: [{ to, data }, , overrides] }: EthCall): number {
  return sizeOf(data) + sizeOf(overrides?.[to]?.code ?? "0x");
}

export const sum = (values: readonly number[]) => values.reduce((a, b) => a + b, 0);

/** `aggregate3` of every token's `balanceOf` for every holder. */
export function balanceGrid(tokens: number, holders: number, seed: number): Call {
  const random = seeded(seed);
  const callData = Array.from(
    { length: holders },
    (): HexString => `0x70a08231${random.address().slice(2).padStart(64, "0")}`,
  );
  const calls = Array.from({ length: tokens }, random.address).flatMap((target) =>
    callData.map((callData) => ({ target, allowFailure: true, callData })),
  );
  const data = encodeFunctionData({
    abi: multicall3Abi,
    functionName: "aggregate3",
    args: [calls],
  });
  return { to: MULTICALL3, data };
}

/** Words as they come in calls: small numbers, amounts, hashes, and addresses that recur. */
export function mixedWords(size: number): Call {
  const random = seeded(size);
  const addresses = Array.from({ length: 200 }, random.address);
  const word = () => {
    const width = [0, 1, 2, 8, 20, 20, 32][random.int(7)] as number;
    const hex =
      width === 20 ? (addresses[random.int(200)] as string) : width ? random.hex(width) : "0x";
    return hex.slice(2).padStart(64, "0");
  };
  return {
    to: random.address(),
    data: `0x12345678${Array.from({ length: size / 32 }, word).join("")}`,
  };
}
