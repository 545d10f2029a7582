export type Encoding = "gzip" | "deflate";

/** The encodings that an `Accept-Encoding` header prefers to none, best first (RFC 9110, 12.5.3). */
export function acceptedEncodings(header: string): Encoding[] {
  const weights = new Map<string, number>();
  for (const item of header.toLowerCase().split(",")) {
    const [, name, weight = 1] = /^\s*(?:x-)?([^\s;]+)\s*(?:;\s*q\s*=(.*))?$/.exec(item) ?? [];
    if (name) weights.set(name, Number(weight));
  }
  const weightOf = (name: string) => weights.get(name) ?? weights.get("*") ?? 0;
  return (["gzip", "deflate"] as const)
    .filter((name) => weightOf(name) > 0 && weightOf(name) >= weightOf("identity"))
    .sort((a, b) => weightOf(b) - weightOf(a));
}
