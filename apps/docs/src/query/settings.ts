// What the page lets a reader choose. It is apart from the samples, which load only in the worker.

export const SAMPLE_NAMES = [
  "Pools with a reserve",
  "A wallet's balances",
  "Owners of a collection",
] as const;

export type SampleName = (typeof SAMPLE_NAMES)[number];

export const NODES = {
  "State overrides": { takesOverrides: true, takesCreationCode: true },
  "Creation code": { takesOverrides: false, takesCreationCode: true },
  "Plain calls only": { takesOverrides: false, takesCreationCode: false },
} as const;

export const GAS_CAPS = { "50 million": 50e6, "8 million": 8e6, "1 million": 1e6 } as const;

export interface Settings {
  readonly sample: SampleName;
  readonly size: number;
  readonly node: keyof typeof NODES;
  readonly gasCap: keyof typeof GAS_CAPS;
}

export function readSize(text: string): number {
  if (/^\d+$/.test(text.trim()) && Number(text) <= 1000) return Number(text);
  throw new RangeError("Enter a whole number from 0 to 1,000.");
}
