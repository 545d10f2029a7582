// Writes the API reference into `api/`: one page for each public import, from its TSDoc.
import { join } from "node:path";
import { Application, Converter, type Reflection, ReflectionKind } from "typedoc";
import { ModuleRouter, type PluginOptions } from "typedoc-plugin-markdown";
import { root } from "../../../scripts/workspace.mjs";
import { listModules } from "./modules.js";

// What several modules export is described in the first, so the most specific comes first.
const depth = (specifier: string) => specifier.split("/").length;
const modules = listModules().sort((a, b) => depth(b.specifier) - depth(a.specifier));

/** Keeps a member, such as `Address` of `ethin`, from taking the file name of `ethin/Address`. */
class ImportRouter extends ModuleRouter {
  override getIdealBaseName(reflection: Reflection): string {
    if (reflection.kindOf(ReflectionKind.Module)) return reflection.name;
    return `members/${reflection.getFullName()}`;
  }
}

const markdown: PluginOptions = {
  entryFileName: "index",
  hideBreadcrumbs: true,
  hidePageHeader: true,
  useCodeBlocks: true,
  expandParameters: true,
  sanitizeComments: true,
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
};

const app = await Application.bootstrapWithPlugins({
  ...markdown,
  name: "API reference",
  plugin: ["typedoc-plugin-markdown"],
  router: "import",
  out: join(root, "apps/docs/api"),
  tsconfig: join(root, "apps/docs/tools/tsconfig.reference.json"),
  entryPoints: modules.map(({ file }) => file),
  readme: "none",
  disableSources: true,
  excludeExternals: true,
  excludeProtected: true,
  excludeInternal: true,
  groupOrder: ["Functions", "Variables", "Classes", "*"],
  // The type check is `tsc`'s job, and internal types have no page on purpose.
  skipErrorChecking: true,
  validation: { notExported: false },
  logLevel: "Warn",
});

app.renderer.defineRouter("import", ImportRouter);

// A module goes by the name that users import, not by its file's.
app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, reflection) => {
  if (!reflection.kindOf(ReflectionKind.Module)) return;
  const source = context.getSymbolFromReflection(reflection)?.declarations?.[0]?.getSourceFile();
  const module = modules.find(({ file }) => source && file === join(source.fileName));
  if (module) reflection.name = module.specifier;
});

app.converter.on(Converter.EVENT_CREATE_PARAMETER, (_, parameter) => {
  if (parameter.name === "__namedParameters") parameter.name = "options";
});

const project = await app.convert();
if (project) await app.generateOutputs(project);
if (!project || app.logger.hasErrors()) process.exitCode = 1;
