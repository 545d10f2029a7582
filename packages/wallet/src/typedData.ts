import type { TypedDataTypes } from "@ethin/signing/TypedData";

export type { SignableMessage } from "@ethin/signing/PersonalMessage";
export type { TypedData, TypedDataDomain, TypedDataTypes } from "@ethin/signing/TypedData";

/** Typed data as a wallet takes it: plain JSON, with `EIP712Domain` among its types. */
export interface WireTypedData {
  readonly domain: Readonly<Record<string, unknown>>;
  readonly types: TypedDataTypes;
  readonly primaryType: string;
  readonly message: Readonly<Record<string, unknown>>;
}

/** How the domain of typed data is checked. */
export interface DomainOptions {
  /** Whether the domain may name another chain than the node's, as Hyperliquid's does. Not by default. */
  readonly allowOtherChain?: boolean | undefined;
}
