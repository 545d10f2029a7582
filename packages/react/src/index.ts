export { useLiveMulticall, useLiveQuery } from "./hooks.js";
export type { LiveMulticallOptions, LiveQueryOptions, LiveState } from "./types.js";
