export { getEvents, streamEvents } from "../events.js";
export * from "./errors.js";
export type { EventProgress, EventQuery, EventSelection, EventSource } from "./options.js";
