export { ethinTransport } from "./ethinTransport.js";
