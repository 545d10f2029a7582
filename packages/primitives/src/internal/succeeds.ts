/** Turns a constructor into its `isValid`. */
export function succeeds(construct: () => unknown): boolean {
  try {
    construct();
    return true;
  } catch {
    return false;
  }
}
