import { check } from "@ethin/utils/internal/check";

/** The error shows only the type of what was given, since a URL may hold a key. */
export function checkProvider(provider: { readonly request: object } | undefined): void {
  const isProvider = typeof provider?.request === "function";
  check(isProvider, "provider", typeof provider, "an EIP-1193 provider, such as http(url)");
}
