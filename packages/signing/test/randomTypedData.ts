import { NOBODY } from "@ethin/testkit/values";

/** Random structs that refer to later ones, directly and through arrays, and a value of the first. */
export function randomTypedData(random) {
  const pick = (choices) => choices[random.int(choices.length)];
  const size = () => 1 + random.int(32);
  const text = () => pick(["", "0x12", "naïve 🗳", "\0a\nb"]);
  const names = ["Order", "Zone", "asset", "Bid_2"].slice(0, 1 + random.int(4));
  const elementary = () =>
    pick([
      "address",
      "bool",
      "string",
      "bytes",
      `bytes${size()}`,
      `uint${8 * size()}`,
      `int${8 * size()}`,
    ]);
  const types = {};
  for (const [i, name] of names.entries()) {
    const later = names.slice(i + 1);
    const bases = [
      elementary(),
      elementary(),
      ...later.slice(0, 1),
      pick([...later, elementary()]),
    ];
    const suffix = () => pick(["", "", "[]", "[2]", "[][2]", "[1][]"]);
    types[name] = bases.map((base, j) => ({ name: `f${j}`, type: base + suffix() }));
  }

  function valueFor(type) {
    const [, element, length] = /^(.*)\[(\d*)\]$/.exec(type) ?? [];
    if (element) return Array.from({ length: +length || random.int(2) }, () => valueFor(element));
    if (types[type]) return Object.fromEntries(types[type].map((f) => [f.name, valueFor(f.type)]));
    const [, base, bits] = /^(\D+)(\d*)$/.exec(type);
    if (base === "bytes") return random.hex(+bits || random.int(70));
    if (base === "uint") return random.bigint(+bits);
    if (base === "int") return BigInt.asIntN(+bits, random.bigint(+bits));
    return { address: random.address(), bool: random.int(2) === 1, string: text() }[base];
  }

  const fields = {
    name: text(),
    version: "2",
    chainId: 31337,
    verifyingContract: NOBODY,
    salt: random.hex(32),
  };
  const domain = Object.fromEntries(Object.entries(fields).filter(() => random.int(3)));
  return { domain, types, primaryType: "Order", message: valueFor("Order") };
}
