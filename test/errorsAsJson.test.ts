import { RpcError } from "ethin/jsonrpc";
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
  "ContractNotFoundError",
  "ExplorerError",
  "InvalidCompactOptionError",
  "InvalidLinkError",
  "InvalidSeparatorError",
  "InvalidStreamError",
  "InvalidValueError",
  "NoContractError",
  "QueueClearedError",
  "QueueFullError",
  "RateLimitError",
  "RedisUnavailableError",
  "TimeoutError",
  "UnsupportedSchemaError",
];

const classes = new Map();
for (const { specifier, file } of listEntryPoints()) {
  for (const [name, value] of Object.entries(await import(file))) {
    if (value?.prototype instanceof Error) classes.set(value, `${name} of ${specifier}`);
  }
}

const isPlain = (Class) =>
  Class !== null && (PLAIN.includes(Class.name) || isPlain(Object.getPrototypeOf(Class)));

// jsonrpc and effect have other classes under some of those names.
const isNamesake = (Class) => Class.prototype instanceof RpcError || "pipe" in Class.prototype;
const tried = [...classes].filter(([Class]) => isNamesake(Class) || !isPlain(Class));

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
