/** viem's client would otherwise ask again without telling, which hides a lost answer and can pay twice. */
export const NO_HIDDEN_RETRIES: object = { retryCount: 0 };

/** The same, and without the retries of ethin's own providers. */
export const ONE_ATTEMPT = { ...NO_HIDDEN_RETRIES, retry: false } as const;
