import { readFileSync } from "node:fs";
import { deploy } from "@ethin/testkit/deploy";
import { compile } from "@ethin/testkit/solc";
import { describeOn, useChain } from "@ethin/testkit/suite";
import { getAddress } from "viem";
import { expect, it } from "vitest";
import { ethin, rowsOf, scratch, useProxy } from "./command.js";

const source = `pragma solidity ^0.8.24;
contract Subject {
  struct Point { int256 x; string label; }
  uint256 private immutable factor;
  uint256 private count;
  constructor(uint256 factor_) { factor = factor_; }
  function ownerOf(uint256 id) external pure returns (address) {
    require(id % 10 != 0, "no such token");
    return address(uint160(id));
  }
  function times(uint256 a, uint256 b) external view returns (uint256) {
    require(b % 10 != 0);
    return factor * a * b;
  }
  function describe(int256 x, string calldata label) external pure
    returns (Point memory point, bool, uint8[2] memory, bytes memory) {
    return (Point(x, label), x < 0, [1, 2], bytes(label));
  }
  function sum(uint256[] calldata list, Point calldata p) external pure returns (int256) {
    return int256(list[0] + list[1]) + p.x;
  }
  function caller() external view returns (address) { return msg.sender; }
  function bumpAt(uint256 id, uint256 rare) external returns (uint256) {
    if (id % 1000 == rare) count += 1;
    return count;
  }
  function tryBump(uint256 by) external returns (uint256) {
    try this.bump(by) returns (uint256 sum) { return sum; } catch { return 0; }
  }
  function bump(uint256 by) external returns (uint256) { return count += by; }
}`;

const OWNER_OF = "ownerOf(uint256)(address)";
const TIMES = "times(uint256 a, uint256 b)(uint256)";
const toAddress = (number) => getAddress(`0x${number.toString(16).padStart(40, "0")}`);

describeOn(["anvil", "geth"], "ethin call", async (name) => {
  const path = scratch();
  const node = await useChain(name, { multicall3: false });
  const proxy = await useProxy(node);
  const one = getAddress(await deploy(node, compile(source, "Subject"), [1]));
  const two = getAddress(await deploy(node, compile(source, "Subject"), [100]));

  const call = (...args) => ethin(["call", "--rpc", proxy.url, ...args]);
  const resultsOf = async (...args) =>
    rowsOf((await call(...args)).stdout).map(({ result }) => result);

  it("reads 5,000 rows in three eth_calls, and a failure costs only its row", async () => {
    const { code, stdout, stderr } = await call(one, OWNER_OF, "1..5000");
    expect(code).toBe(0);
    expect(stdout).toMatch(/^target,arg1,result,error\n/);
    expect(rowsOf(stdout)).toEqual(
      Array.from({ length: 5000 }, (_, i) => ({
        target: one,
        arg1: `${i + 1}`,
        result: i % 10 === 9 ? "" : toAddress(i + 1),
        error: i % 10 === 9 ? expect.stringContaining("no such token") : "",
      })),
    );
    expect(stderr).toContain("Read 4500 of 5000 rows at block 3.");
    expect(proxy.calls("eth_call").length).toBeLessThanOrEqual(3);
  });

  it("does so for a function of no standard too", async () => {
    expect(await resultsOf(one, TIMES, "1..1000", "1..5")).toHaveLength(5000);
    expect(proxy.calls("eth_call").length).toBeLessThanOrEqual(3);
  });

  it("gives every combination, the last list varying fastest", async () => {
    const products = [2, 4, 6, 5, 10, 15];
    expect(await resultsOf(`${one},${two}`, TIMES, "2,5", "1..2,3")).toEqual(
      [...products, ...products.map((each) => each * 100)].map(String),
    );
  });

  it("reads the columns of one file row by row", async () => {
    const file = path("pairs.csv", `b,contract,first\n3,${two},2\n7,${one},5\n7,${one},5\n`);
    expect(await resultsOf(`@${file}:contract`, TIMES, `@${file}:first`, `@${file}`)).toEqual([
      "600",
      "35",
      "35",
    ]);
    expect(await resultsOf(`@${file}:2`, TIMES, "1,2", `@${file}:b`)).toEqual(
      [300, 600, 7, 14, 7, 14].map(String),
    );
  });

  it("gives each output a column, in CSV and in JSON", async () => {
    const signature =
      "function describe(int x, string label) view returns ((int x, string label) point, bool, uint8[2], bytes error)";
    const args = [one, signature, "-5", '"=a,b"'];
    expect((await call(...args)).stdout).toBe(
      `target,x,label,point.x,point.label,result2,result3,error_2,error\n${one},-5,"'=a,b",-5,"'=a,b",true,"[1,2]",0x3d612c62,\n`,
    );
    expect(JSON.parse((await call(...args, "--json")).stdout)).toEqual([
      {
        target: one,
        x: "-5",
        label: "=a,b",
        "point.x": "-5",
        "point.label": "=a,b",
        result2: true,
        result3: [1, 2],
        error_2: "0x3d612c62",
        error: null,
      },
    ]);
  });

  it("takes arrays and tuples as cast does", async () => {
    const signature = "sum(uint256[],(int256,string))(int256)";
    expect(await resultsOf(one, signature, "[1,2],[1e3, 1gwei]", '(-4,"a)")')).toEqual([
      "-1",
      "1000000996",
    ]);
  });

  it("calls as --from", async () => {
    const from = toAddress(0xabcdef01);
    expect(await resultsOf(`${one},${two}`, "caller()(address)", "--from", from)).toEqual([
      from,
      from,
    ]);
  });

  it("asks again only for the rows that fail under --from", async () => {
    const results = await resultsOf(one, OWNER_OF, "1..200", "--from", toAddress(0xabcdef01));
    expect(results.filter(Boolean)).toHaveLength(180);
    expect(proxy.calls("eth_call").length).toBeLessThanOrEqual(3 + 20);
  });

  it.each(["bump(uint256)(uint256)", "bump(uint256) view (uint256)", "tryBump(uint256)(uint256)"])(
    "lets no row see what another wrote: %s",
    async (signature) => {
      const all = Array.from({ length: 20 }, (_, i) => `${i + 1}`);
      expect(await resultsOf(one, signature, "1..20")).toEqual(all);
      expect(await resultsOf(one, signature, "1..20", "--block", "2..3")).toEqual([...all, ...all]);
    },
  );

  it.each([[[]], [["--from", toAddress(0xabcdef01)]]])(
    "undoes a write that few rows make, in three eth_calls: %j",
    async (flags) => {
      const args = [one, "bumpAt(uint256,uint256)(uint256)", "1..5000", "7", ...flags];
      const alone = Array.from({ length: 5000 }, (_, i) => ((i + 1) % 1000 === 7 ? "1" : "0"));
      expect(await resultsOf(...args)).toEqual(alone);
      expect(proxy.calls("eth_call").length).toBeLessThanOrEqual(3);
    },
  );

  it("keeps rows apart without a program too", async () => {
    const args = [one, "bump(uint256)(uint256)", "1..3", "--no-compress"];
    expect(await resultsOf(...args)).toEqual(["1", "2", "3"]);
  });

  it("makes the whole of its shards", async () => {
    const args = [`${one},${two}`, TIMES, "1..7", "8..12", "--block", "3"];
    const parts = [];
    for (const part of [1, 2, 3]) parts.push(...(await resultsOf(...args, "--shard", `${part}/3`)));
    expect(parts).toEqual(await resultsOf(...args));
  });

  it("resumes, but not with other arguments", async () => {
    const out = path("owners.json");
    const args = [one, "times(uint256,uint256) view (uint256)", "1..25000", "3"];
    const whole = await call(...args, "--json");
    const stopLate = () => {
      let count = 0;
      const refusal = { error: { code: 4100, message: "The key has expired." } };
      proxy.use({
        item: ({ method }) => (method === "eth_call" && ++count > 1 ? refusal : undefined),
      });
    };
    stopLate();
    expect((await call(...args, "--out", out)).code).toBe(1);
    expect((await call(...args.with(3, "4"), "--out", out)).stderr).toContain("other inputs");
    proxy.use();
    const { stderr } = await call(...args, "--out", out);
    expect(stderr).toMatch(/Resuming[\s\S]*Read 25000 of 25000 rows/);
    expect(readFileSync(out, "utf8") === whole.stdout).toBe(true);
  });

  it("fails when no call gave a value", async () => {
    const { code, stdout } = await call(toAddress(0xdead0000), OWNER_OF, "1,2");
    expect([code, rowsOf(stdout).length]).toEqual([1, 2]);
  });

  it.each([
    [[one], "Missing TO or SIGNATURE"],
    [[one, "ownerOf"], "is no signature"],
    [[one, "ownerOf(uint256)", "1"], "what the function returns"],
    [[one, OWNER_OF, "1,", "2"], "takes 1 argument, and got 2"],
    [[one, OWNER_OF, "-1"], "Argument 1: "],
    [[one, OWNER_OF, "1,000"], "Commas separate values"],
    [[one, OWNER_OF, "5..1"], "is no range"],
    [[one, OWNER_OF, "0..1e30"], "too many rows"],
    [[one, OWNER_OF, "@absent.csv"], "cannot be read"],
    [["0x12", OWNER_OF, "1"], "TO: Expected an address"],
    [[one, OWNER_OF, "1", "--from", "me"], "--from: "],
    [[one, OWNER_OF, `@${path("ids.csv", "1")}:1`, "--out", path("ids.csv")], "one of the inputs"],
  ])("stops at %j, before any output", async (args, message) => {
    expect(await call(...args)).toEqual({
      code: 2,
      stdout: "",
      stderr: expect.stringContaining(message),
    });
  });
});
