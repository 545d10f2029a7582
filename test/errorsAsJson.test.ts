import { EthinError } from "ethin/Errors";
import { expect, test } from "vitest";
import { listEntryPoints } from "../scripts/sources.mjs";

/** The packages that know nothing of Ethereum, and Effect's tagged errors, have bases of their own. */
const STANDING_ALONE = /ethin\/(utils|url-options|ai-wire|effect)/;

/** Errors of those packages whose fields are only text and numbers. Any other needs a `toJSON`. */
const PLAIN = [
  "BatchResultError",
  "InvalidCompactOptionError",
  "InvalidLinkError",
  "InvalidSeparatorError",
  "QueryError",
  "QueueClearedError",
  "QueueFullError",
  "RateLimitError of ethin/utils",
  "RedisUnavailableError",
  "TimeoutError of ethin/utils",
  "UnsupportedSchemaError",
  "ValueTooDeepError",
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

test("every error of the Ethereum packages is an EthinError", () => {
  const strays = [...classes].filter(
    ([Class, name]) =>
      !STANDING_ALONE.test(name) &&
      Class !== EthinError &&
      !(Class.prototype instanceof EthinError),
  );
  expect(strays.map(([, name]) => name)).toEqual([]);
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
