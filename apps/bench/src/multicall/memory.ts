// Streams a million calls in a process of its own, so that its peak memory is theirs alone.
import * as Abi from "ethin/Abi";
import * as Address from "ethin/Address";
import { multicallStream } from "ethin/contract";
import { http } from "ethin/jsonrpc";

const [url = "", token = ""] = process.argv.slice(2);
const address = Address.from(token);
const abi = Abi.from(["function balanceOf(address) view returns (uint256)"]);

function* calls() {
  for (let holder = 1n; holder <= 1_000_000n; holder++) {
    yield { address, abi, functionName: "balanceOf", args: [Address.from(holder)] } as const;
  }
}

const start = performance.now();
let count = 0;
for await (const _ of multicallStream(http(url), { contracts: calls(), allowFailure: false }))
  count++;
const seconds = (performance.now() - start) / 1000;
console.log(
  JSON.stringify({
    calls: count,
    seconds,
    "peak RSS, MB": (process.resourceUsage().maxRSS * 1024) / 1e6,
  }),
);
