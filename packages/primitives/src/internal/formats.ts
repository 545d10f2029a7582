// How each value is written in JSON, for the JSON Schemas of `ethin/zod` and `ethin/effect`.

/**
 * Keywords of JSON Schema. They say what to write; each module's `from` decides what is valid.
 * The title names the unit too, since applications often put in a description of their own.
 */
export type Format = {
  readonly title: string;
  readonly description: string;
  readonly pattern: string;
};

const sized = (title: string, size: number): Format => ({
  title,
  description: `0x and ${2 * size} hex digits.`,
  pattern: `^0x[0-9a-fA-F]{${2 * size}}$`,
});

export const address = (): Format => sized("Address", 20);
export const hash = (): Format => sized("Hash", 32);
export const selector = (): Format => sized("Selector", 4);

export const bytes = (): Format => ({
  title: "Bytes",
  description: "0x and pairs of hex digits.",
  pattern: "^0x([0-9a-fA-F]{2})*$",
});

export const callData = (): Format => ({
  title: "Calldata",
  description: "0x and at least 4 pairs of hex digits.",
  pattern: "^0x([0-9a-fA-F]{2}){4,}$",
});

export const uint = (bits: number): Format => ({
  title: `uint${bits}`,
  description: `A whole number from 0 to 2^${bits} - 1, in decimal digits.`,
  pattern: `^[0-9]{1,${String(2n ** BigInt(bits)).length}}$`,
});

export const quantity = (title: string): Format => ({
  title,
  description: `${title}, as 0x and hex digits.`,
  pattern: "^0x[0-9a-fA-F]{1,64}$",
});

export const wei = (): Format => ({
  title: "Amount in wei",
  description: "A whole number of wei, in decimal digits. 1 ether is 10^18 wei.",
  pattern: "^-?[0-9]+$",
});

const decimal = (unit: string, decimals: number): Format => ({
  title: `Amount in ${unit}`,
  description: `An amount in ${unit}, such as "1.5". 1 ${unit} is 10^${decimals} wei.`,
  pattern: `^-?[0-9]+(\\.[0-9]{1,${decimals}})?$`,
});

export const gwei = (): Format => decimal("gwei", 9);
export const ether = (): Format => decimal("ether", 18);
