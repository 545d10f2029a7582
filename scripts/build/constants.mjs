// Bundlers keep most named constants as variables, and each costs an application a few bytes.
import { transform } from "esbuild";

/** A module's number or string under an upper-case name, as esbuild prints it. */
const CONSTANT = /^var ([A-Z][A-Z\d_]+) = (\d[\d.e]*|"[^"\\]*");\n/gm;

/** A tsup plugin that puts the value of each constant that is not exported in place of its name. */
export const inlineConstants = {
  name: "inline-constants",
  async renderChunk(code) {
    const exported = /^export \{[^}]*/m.exec(code)?.[0].split(/\W+/) ?? [];
    const define = {};
    const rest = code.replace(CONSTANT, (declaration, name, value) => {
      if (exported.includes(name)) return declaration;
      define[name] = value;
      return "";
    });
    return rest === code ? undefined : { code: (await transform(rest, { define })).code };
  },
};
