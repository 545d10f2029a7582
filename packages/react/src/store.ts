export { liveMulticall, liveQuery } from "./reads.js";
export type { LiveStore } from "./types.js";
