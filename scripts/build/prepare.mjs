// npm runs `prepare` when it installs ethin from a git URL, and that install needs a built `dist`.
// pnpm runs it on every workspace install, where the build would only cost time.
import { execSync } from "node:child_process";

const underPnpm = process.env.npm_config_user_agent?.startsWith("pnpm/");
const builtByPrepack = ["pack", "publish"].includes(process.env.npm_command);

if (!underPnpm && !builtByPrepack) execSync("tsup --silent", { stdio: ["ignore", 2, 2] });
