// The handling of HTTP that `http` shares with the explorers.
export { readRetryAfter } from "../provider/retryAfter.js";
export { createSite, type Site } from "../provider/site.js";
export { readUrl, type Url } from "./url.js";
