export * as Constructor from "./Constructor.js";
export { decodeRevert } from "./decodeRevert.js";
export * as Error from "./Error.js";
export * as Event from "./Event.js";
export { encodePacked } from "./encodePacked.js";
export * from "./errors/classes.js";
export * as Function from "./Function.js";
export { format } from "./format.js";
export { from, fromSupported } from "./from.js";
export { type GetItemOptions, getItem } from "./getItem.js";
export { decodeParameters, decodeStringOrBytes32, encodeParameters } from "./parameters.js";
export { type ParseLogsOptions, parseLogs } from "./parseLogs.js";
export { decodeData, findSelectorCollisions, type SelectorCollision } from "./selectors.js";
export type { EventArgs, EventFilter } from "./types/events.js";
export type { Args, DecodedArgs, Result, ResultInputs, Results } from "./types/items.js";
export type {
  EventItem,
  EventName,
  FindItem,
  FunctionItem,
  FunctionName,
  ItemOf,
  Signature,
} from "./types/lookup.js";
export type * from "./types/model.js";
export type { DecodedCall, OffchainLookup, ParsedLog, Revert } from "./types/results.js";
export type { AbiOf, AbiSource } from "./types/source.js";
export type { InputValues, OutputValues } from "./types/values.js";
export * as Wasm from "./Wasm.js";
