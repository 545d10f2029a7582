import type { ToolSet } from "ai";
import { z } from "zod";

function define(description: string, shape: z.ZodRawShape): ToolSet[string] {
  return { description, inputSchema: z.object(shape) };
}

/** The tools of an agent that does everyday work and reads a chain. */
export const tools = {
  getWeather: define("Current weather for a place", {
    location: z.string(),
    units: z.enum(["metric", "imperial"]).optional(),
  }),
  webSearch: define("Search the web", {
    query: z.string(),
    maxResults: z.int().min(1).max(20).optional(),
  }),
  readFile: define("Read a text file", {
    path: z.string(),
    startLine: z.int().optional(),
    endLine: z.int().optional(),
  }),
  writeFile: define("Create or replace a text file", { path: z.string(), content: z.string() }),
  runCommand: define("Run a shell command", {
    command: z.string(),
    timeoutSeconds: z.int().optional(),
  }),
  queryDatabase: define("Run a read-only SQL query", { sql: z.string() }),
  sendEmail: define("Send an email", {
    to: z.array(z.string()),
    subject: z.string(),
    body: z.string(),
  }),
  createEvent: define("Add an event to the calendar", {
    title: z.string(),
    start: z.string().describe("Local time, as 2025-01-31T09:00"),
    minutes: z.int(),
    reminder: z.object({ minutesBefore: z.int(), via: z.enum(["email", "push"]) }).optional(),
  }),
  listIssues: define("List a repository's issues", {
    repo: z.string().describe("owner/name"),
    state: z.enum(["open", "closed"]).optional(),
    labels: z.array(z.string()).optional(),
  }),
  placeOrder: define("Order products from the shop", {
    items: z.array(z.object({ sku: z.string(), quantity: z.int() })),
    express: z.boolean().optional(),
  }),
  getBlockNumber: define("The number of the latest block", {}),
  getBalance: define("An account's ether balance, in wei", {
    holder: z.string().describe("Address or ENS name"),
    block: z.string().optional().describe("A number, latest or finalized"),
  }),
  getTokenPrice: define("A token's spot price", { symbol: z.string(), currency: z.string() }),
  transferToken: define("Send an ERC-20 token", {
    symbol: z.string(),
    to: z.string().describe("Address"),
    amount: z.string().describe("In base units"),
  }),
};
