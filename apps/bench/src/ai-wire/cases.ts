import type { tools } from "./tools.js";

/** A request, and the one call that answers it. Model-written and model-labelled. */
export interface Case {
  readonly prompt: string;
  readonly name: keyof typeof tools;
  readonly input: Record<string, unknown>;
}

const HOLDER = "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045";
const RECIPIENT = "0x70997970C51812dc3A010C7d01b50e0d17dc79C8";
const SQL = "SELECT name, total FROM orders WHERE status = 'paid' ORDER BY total DESC LIMIT 10";
const BODY = "The release moves to Friday. Please review the notes before then.";

const ask = (prompt: string, name: Case["name"], input: Case["input"]): Case => ({
  prompt,
  name,
  input,
});

export const cases: readonly Case[] = [
  ask("What is the weather in Tokyo?", "getWeather", { location: "Tokyo" }),
  ask("Weather in San Francisco, in imperial units?", "getWeather", {
    location: "San Francisco",
    units: "imperial",
  }),
  ask("Weather in São Paulo, in metric units?", "getWeather", {
    location: "São Paulo",
    units: "metric",
  }),
  ask('Search the web for "EIP-4844 blob fees", 5 results.', "webSearch", {
    query: "EIP-4844 blob fees",
    maxResults: 5,
  }),
  ask("Read the file package.json.", "readFile", { path: "package.json" }),
  ask("Show lines 40 to 80 of src/server/routes.ts.", "readFile", {
    path: "src/server/routes.ts",
    startLine: 40,
    endLine: 80,
  }),
  ask(
    'Write src/config.ts with exactly these two lines, each ending in a line break:\nexport const host = "localhost";\nexport const port = 8545;',
    "writeFile",
    {
      path: "src/config.ts",
      content: 'export const host = "localhost";\nexport const port = 8545;\n',
    },
  ),
  ask("Run `git status`.", "runCommand", { command: "git status" }),
  ask("Run `npm test -- --coverage` with a timeout of 120 seconds.", "runCommand", {
    command: "npm test -- --coverage",
    timeoutSeconds: 120,
  }),
  ask(`Run this query as it stands: ${SQL}`, "queryDatabase", { sql: SQL }),
  ask(
    `Email dev@example.com and ops@example.com, subject "Release date", with exactly this body: ${BODY}`,
    "sendEmail",
    { to: ["dev@example.com", "ops@example.com"], subject: "Release date", body: BODY },
  ),
  ask(
    'Add "Design review" on 14 March 2025 at 15:00 for 45 minutes, with a push reminder 10 minutes before.',
    "createEvent",
    {
      title: "Design review",
      start: "2025-03-14T15:00",
      minutes: 45,
      reminder: { minutesBefore: 10, via: "push" },
    },
  ),
  ask('List the open issues of acme/wallet labelled "bug" and "good first issue".', "listIssues", {
    repo: "acme/wallet",
    state: "open",
    labels: ["bug", "good first issue"],
  }),
  ask("Order 2 of SKU KB-104 and 1 of SKU MS-220, express.", "placeOrder", {
    items: [
      { sku: "KB-104", quantity: 2 },
      { sku: "MS-220", quantity: 1 },
    ],
    express: true,
  }),
  ask("What is the number of the latest block?", "getBlockNumber", {}),
  ask(`Ether balance of ${HOLDER}, with the block set to latest?`, "getBalance", {
    holder: HOLDER,
    block: "latest",
  }),
  ask("Ether balance of treasury.eth at block 19000000?", "getBalance", {
    holder: "treasury.eth",
    block: "19000000",
  }),
  ask("What is the price of ETH in USD?", "getTokenPrice", { symbol: "ETH", currency: "USD" }),
  ask("What is the price of WBTC in EUR?", "getTokenPrice", { symbol: "WBTC", currency: "EUR" }),
  ask(`Send 1500000000000000001 base units of DAI to ${RECIPIENT}.`, "transferToken", {
    symbol: "DAI",
    to: RECIPIENT,
    amount: "1500000000000000001",
  }),
];
