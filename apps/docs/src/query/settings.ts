// What the page lets a reader choose.

export const NODES = {
  "State overrides": { takesOverrides: true, takesCreationCode: true },
  "Creation code": { takesOverrides: false, takesCreationCode: true },
  "Plain calls only": { takesOverrides: false, takesCreationCode: false },
} as const;

export const GAS_CAPS = { "50 million": 50e6, "8 million": 8e6, "1 million": 1e6 } as const;

export interface Settings {
  readonly code: string;
  readonly isLive: boolean;
  readonly size: number;
  readonly node: keyof typeof NODES;
  readonly gasCap: keyof typeof GAS_CAPS;
}
