import { join } from "node:path";
import { moduleBuild } from "./scripts/build/modules.mjs";
import { listPackages, root } from "./scripts/workspace.mjs";

const packages = listPackages().map(({ name, directory }) => [name, join(directory, "src")]);

export default moduleBuild(root, { ".": join(root, "src"), ...Object.fromEntries(packages) });
