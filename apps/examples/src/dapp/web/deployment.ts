import type { Address } from "viem";

/** What the build is told about the chain. */
export interface Deployment {
  readonly chainId: number;
  readonly rpcUrl: string;
  readonly exchange: Address;
  /** Accounts that hold tokens, and that the node signs for. */
  readonly holders: readonly [Address, ...Address[]];
}
