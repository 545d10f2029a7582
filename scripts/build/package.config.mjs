import { resolve } from "node:path";
import { moduleBuild } from "./modules.mjs";

export default moduleBuild(process.cwd(), { ".": resolve("src") });
