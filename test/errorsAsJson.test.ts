import { expect, test } from "vitest";
import { listEntryPoints } from "../scripts/sources.mjs";

/**
 * Errors whose fields, and those of their subclasses, are only text and numbers. Any other error
 * needs a `toJSON`.
 */
const PLAIN = [
  "AbiBaseError",
  "AssemblyError",
  "BatchResultError",
  "BlockNotFoundError",
  "CompressOptionError",
  "ContractNotFoundError of ethin/contract",
  "ExplorerError of ethin/contract",
  "GasLimitError",
  "InvalidCompactOptionError",
  "InvalidLinkError",
  "InvalidQueryError",
  "InvalidSeparatorError",
  "InvalidStreamError",
  "InvalidValueError",
  "NoContractError",
  "QueryError",
  "QueryRangeError",
  "QueueClearedError",
  "QueueFullError",
  "RateLimitError of ethin/utils",
  "RedisUnavailableError",
  "StateChangeError",
  "TimeoutError of ethin/utils",
  "UnsupportedSchemaError",
];

const classes = new Map();
for (const { specifier, file } of listEntryPoints()) {
  for (const [name, value] of Object.entries(await import(file))) {
    if (value?.prototype instanceof Error) classes.set(value, `${name} of ${specifier}`);
  }
}

function isPlain(Class) {
  const isListed = PLAIN.includes(Class.name) || PLAIN.includes(classes.get(Class));
  return isListed || (Class.prototype instanceof Error && isPlain(Object.getPrototypeOf(Class)));
}

const tried = [...classes].filter(([Class]) => !isPlain(Class));

test("the errors of the packages are found", () => {
  expect(tried.map(([, name]) => name)).toEqual(
    expect.arrayContaining(["RpcError of ethin/jsonrpc", "RateLimitError of ethin/effect"]),
  );
});

test.each(tried.map(([Class, name]) => [name, Class]))(
  "JSON.stringify works on %s, with a bigint and a cycle in it",
  (name, Class) => {
    const error = Reflect.construct(Error, ["It failed."], Class);
    const hostile = { amount: 1n, error };
    // url-options has no dependencies, and converts only the field that holds a caller's value.
    error[name.endsWith("url-options") ? "option" : "value"] = hostile;
    expect(JSON.parse(JSON.stringify(error))).toMatchObject({ message: "It failed." });
  },
);
