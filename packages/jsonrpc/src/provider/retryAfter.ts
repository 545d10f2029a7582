/** Larger numbers are moments since 1970, and not lengths of time. */
const MIN_UNIX_SECONDS = 1e9;
const MIN_UNIX_MILLISECONDS = 1e12;

/** The milliseconds that a reply asks to wait, by `Retry-After` or else by `x-ratelimit-reset`. */
export function readRetryAfter({ status, headers }: Response): number | undefined {
  const asked = headers.get("retry-after");
  // Servers send the reset with every reply. It means a wait only when the limit has been reached.
  const isSpent = status === 429 || headers.get("x-ratelimit-remaining") === "0";
  const value = asked ?? (isSpent ? headers.get("x-ratelimit-reset") : null) ?? "";
  const count = Number(value);

  let wait = count * 1000;
  if (Number.isNaN(count)) wait = Date.parse(value) - Date.now();
  else if (count > MIN_UNIX_MILLISECONDS) wait = count - Date.now();
  else if (count > MIN_UNIX_SECONDS) wait -= Date.now();
  // The reset has no standard unit. Most servers count the seconds of at most a minute. Blockscout
  // counts milliseconds, and a second at least is waited in case that guess is wrong.
  else if (!asked && count > 0 && (count > 60 || isBlockscout(headers))) {
    wait = Math.max(count, 1000);
  }
  return wait > 0 ? wait : undefined;
}

/** An instance of Blockscout sends the first header, and its hosted API the second. */
const isBlockscout = (headers: Headers) =>
  headers.has("bypass-429-option") || headers.has("x-credits-remaining");
