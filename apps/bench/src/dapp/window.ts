// wagmi and TanStack Query look for a window when they load, so import this file before them.
import { Window } from "happy-dom";

const window = new Window();
Object.assign(globalThis, { window, document: window.document });
globalThis.navigator ??= window.navigator as unknown as Navigator;
