import type { Call } from "../call/read.js";
import type { Abilities } from "../fallback/engine.js";
import { chooseCandidate } from "./candidates.js";
import { inject } from "./inject.js";
import { place } from "./place.js";
import type { Settings } from "./settings.js";

/** A call's compressed params and where they inject code, or nothing where it must stay as it is. */
export function rewrite(call: Call, settings: Settings, { evmVersion, callsFromZero }: Abilities) {
  // STATICCALL cannot carry a value.
  if (call.value && settings.forward === "staticcall") return undefined;
  const placement = place(call, settings.forward, settings.address);
  if (!placement) return undefined;
  const { address } = placement;
  if (BigInt(address) === 0n && !call.from && !callsFromZero) return undefined;
  const best = chooseCandidate(call, placement, { ...settings, evmVersion });
  const params = best && inject(call, address, best.program, best.decoder.input);
  return params && { params, address };
}
