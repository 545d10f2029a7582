export { type EventQuery, getEvents } from "../events.js";
