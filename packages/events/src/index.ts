export * from "./childrenOf.js";
export * from "./errors.js";
export { getEvents, streamEvents } from "./history/getEvents.js";
export { type Cursor, InvalidCursorError } from "./live/cursor.js";
export type * from "./live/options.js";
export * from "./live/watchBlocks.js";
export * from "./live/watchEvents.js";
export type {
  EventDetail,
  EventNames,
  EventProgress,
  EventQuery,
  EventSelection,
  EventSource,
} from "./options.js";
export type { DecodedEvent } from "./results.js";
