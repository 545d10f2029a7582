// `npm run size`: fails when a bundle is over its budget, or an unused import leaves code behind.
import manifest from "ethin/package.json" with { type: "json" };
import { printTable } from "../report.js";
import { budgets } from "./budgets.js";
import { bundle, gzippedSize } from "./bundle.js";

const faults: string[] = [];
const peerSize = async (source?: string) => (source ? gzippedSize(await bundle(source)) : "");

const rows = [];
for (const { name, limit, without = {}, ethin, viem, ox } of budgets) {
  const code = await bundle(ethin);
  const size = gzippedSize(code);
  if (size > limit) faults.push(`${name} is ${size} B, over its budget of ${limit} B.`);
  for (const [unwanted, mark] of Object.entries(without)) {
    if (mark.test(code)) faults.push(`${name} pulls in ${unwanted}.`);
  }
  rows.push({
    imports: name,
    budget: limit,
    ethin: size,
    viem: await peerSize(viem),
    ox: await peerSize(ox),
  });
}
printTable("Bytes after esbuild --minify and gzip -9", rows);

const subpaths = Object.keys(manifest.exports).filter((subpath) => !subpath.endsWith(".json"));
for (const path of subpaths.map((subpath) => `ethin${subpath.slice(1)}`)) {
  const code = await bundle(`import * as unused from "${path}";`);
  if (code.trim()) faults.push(`Importing ${path} and using nothing leaves ${code.length} B.`);
}

console.log(["", `Checked ${subpaths.length} subpaths for side effects.`, ...faults].join("\n"));
process.exitCode = faults.length > 0 ? 1 : 0;
