// Finds imports that run in a circle between the folders of one package.
import { posix } from "node:path";

/**
 * The circles among `imports`, a list of `[importer, imported]` paths within one source folder.
 * Each circle is given as one import for each of its steps.
 *
 * A file belongs to the folder that holds it directly, so a folder and its parent may not import
 * each other either.
 */
export function findCircles(imports, entryPoints) {
  const inner = listInnerFiles(imports, entryPoints);
  /** For each folder, the folders that it imports, each with one import that shows it. */
  const steps = new Map();
  for (const [importer, imported] of imports) {
    const [from, to] = [posix.dirname(importer), posix.dirname(imported)];
    if (from === to || !inner.has(importer)) continue;
    if (!steps.has(from)) steps.set(from, new Map());
    steps.get(from).set(to, `${importer} imports ${imported}`);
  }
  const circles = [...steps.keys()].map((folder) => findWayBack(steps, folder)).filter(Boolean);
  return [...new Set(circles.map((circle) => circle.sort().join(", ")))];
}

/** An entry point stands above all folders, unless the rest of the package depends on it. */
function listInnerFiles(imports, entryPoints) {
  const inner = new Set(imports.flat().filter((file) => !entryPoints.includes(file)));
  // A set's iterator also visits what is added meanwhile.
  for (const file of inner) {
    for (const [importer, imported] of imports) if (importer === file) inner.add(imported);
  }
  return inner;
}

/** The shortest list of imports that leads from `start` back to it, if there is one. */
function findWayBack(steps, start) {
  const ways = new Map([[start, []]]);
  for (const [folder, way] of ways) {
    for (const [next, step] of steps.get(folder) ?? []) {
      if (next === start) return [...way, step];
      if (!ways.has(next)) ways.set(next, [...way, step]);
    }
  }
  return undefined;
}
