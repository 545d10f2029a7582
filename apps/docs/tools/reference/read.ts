// Reads the public API, with its TSDoc, from the source.
import { relative } from "node:path";
import ts from "typescript";
import { readCompilerOptions } from "../../../../scripts/compiler.mjs";
import { root } from "../../../../scripts/workspace.mjs";
import { type Comment, describeSymbol, readComment } from "./comments.js";
import { listMembers, listOptions, printCall, printType } from "./members.js";
import type { Entry, Module } from "./model.js";

type Checker = ts.TypeChecker;

const OF_EVERY_ERROR = ["name", "toJSON()"];

function locate(node: ts.Node): string {
  const file = node.getSourceFile();
  const { line } = file.getLineAndCharacterOfPosition(node.getStart());
  return `${relative(root, file.fileName)}:${ts.isSourceFile(node) ? 1 : line + 1}`;
}

/** The calls and parameters of all overloads. A parameter that several have is listed once. */
function readCalls(name: string, all: readonly ts.Signature[], own: Comment, checker: Checker) {
  const comments = all.map(({ declaration }) => (declaration ? readComment(declaration) : own));
  const tags = [own, ...comments].flatMap(({ parameters }) => parameters);
  const names = tags.map(([tagged]) => tagged);
  const parameters = all.flatMap((signature) =>
    signature.parameters.map((symbol, i) => {
      const node = symbol.valueDeclaration as ts.ParameterDeclaration | undefined;
      const name = symbol.name.startsWith("__") ? (names[i] ?? "options") : symbol.name;
      return {
        name,
        type: printType(node?.type, checker),
        optional: Boolean(node?.questionToken ?? node?.initializer),
        description:
          tags.find(([tagged]) => tagged === name)?.[1] ?? describeSymbol(symbol, checker),
        options: listOptions(symbol, checker),
      };
    }),
  );
  // `self` is the effect in the data-first form of an Effect operator, which needs no words.
  const isListed = ({ name }: { name: string }, i: number) =>
    name !== "self" && parameters.findIndex((other) => other.name === name) === i;
  return {
    calls: [...new Set(all.map((signature) => printCall(name, signature, names)))],
    parameters: parameters.filter(isListed),
    throws: [...new Set([own, ...comments].flatMap(({ throws }) => throws))],
  };
}

/** For a function that hands `...args` on to another, only the comment knows the parameters. */
function readForwarded(name: string, { parameters, throws }: Comment) {
  const plain = { type: "", optional: false, options: [] };
  return {
    calls: [`${name}(${parameters.map(([tagged]) => tagged).join(", ")})`],
    parameters: parameters.map(([name, description]) => ({ ...plain, name, description })),
    throws,
  };
}

function readFunction(name: string, type: ts.Type, comment: Comment, checker: Checker) {
  const signatures = type.getCallSignatures();
  const first = signatures[0] as ts.Signature;
  const result = first.getReturnType();
  const isVoid = (checker.getAwaitedType(result) ?? result).flags & ts.TypeFlags.Void;
  const statics = listMembers(type, checker);
  // A function that carries others is a constructor, such as `Address`.
  const isConstructor = statics.length > 0;
  const calls = readCalls(name, signatures, comment, checker);
  return {
    ...(calls.calls[0]?.includes("(...") && isConstructor ? readForwarded(name, comment) : calls),
    returns: isVoid && !comment.returns ? undefined : comment.returns,
    resultType: (first.declaration?.type?.getText() ?? "").replace(/\s+/g, " "),
    statics,
    members: isConstructor ? listMembers(result, checker) : [],
  };
}

function readClass(name: string, symbol: ts.Symbol, comment: Comment, checker: Checker) {
  const instance = checker.getDeclaredTypeOfSymbol(symbol) as ts.InterfaceType;
  const members = listMembers(instance, checker);
  const type = checker.getTypeOfSymbol(symbol);
  if (instance.getProperty("stack")) {
    const definition = checker.getBaseTypes(instance)[0]?.getSymbol()?.name ?? "";
    const fields = members.filter((member) => !OF_EVERY_ERROR.includes(member.name));
    return { kind: "error", members: fields, definition } as const;
  }
  // An Effect service is a class that nobody constructs. Its methods are those of its `Service`.
  const service = type.getProperty("Service");
  if (service) {
    const methods = listMembers(checker.getTypeOfSymbol(service), checker);
    return { kind: "value", members: methods } as const;
  }
  const calls = readCalls(`new ${name}`, type.getConstructSignatures(), comment, checker);
  return { kind: "class", ...calls, members, statics: listMembers(type, checker) } as const;
}

function readType(symbol: ts.Symbol, node: ts.Declaration, checker: Checker) {
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  const members = type.isUnion() ? [] : listMembers(type, checker);
  const isAlias = ts.isTypeAliasDeclaration(node) && members.length === 0;
  return { members, definition: isAlias ? printType(node.type, checker) : "" };
}

function readEntry(exported: ts.Symbol, checker: Checker): Entry {
  const { name } = exported;
  const isAlias = exported.flags & ts.SymbolFlags.Alias;
  const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
  const node = (symbol.valueDeclaration ?? symbol.declarations?.[0]) as ts.Declaration;
  const comment = readComment(node);
  const { description, examples } = comment;
  const none = { calls: [], parameters: [], throws: [], members: [], statics: [] };
  const blank = { returns: undefined, resultType: "", definition: "" };
  const entry = { name, source: locate(node), description, examples, ...none, ...blank };

  if (!symbol.valueDeclaration)
    return { ...entry, kind: "type", ...readType(symbol, node, checker) };
  if (ts.isClassDeclaration(node))
    return { ...entry, ...readClass(name, symbol, comment, checker) };
  const type = checker.getTypeOfSymbol(symbol);
  if (ts.isSourceFile(node)) {
    return { ...entry, kind: "namespace", statics: listMembers(type, checker) };
  }
  if (type.getCallSignatures().length === 0) {
    return { ...entry, kind: "value", statics: listMembers(type, checker) };
  }
  const called = {
    ...entry,
    kind: "function",
    ...readFunction(name, type, comment, checker),
  } as const;
  // A function such as `Contract` makes a value of the interface with the same name.
  if (!(symbol.flags & ts.SymbolFlags.Interface)) return called;
  return { ...called, members: listMembers(checker.getDeclaredTypeOfSymbol(symbol), checker) };
}

/** Every export of each entry point. */
export function readApi(entryPoints: readonly { specifier: string; file: string }[]): Module[] {
  const files = entryPoints.map(({ file }) => file);
  const program = ts.createProgram(files, readCompilerOptions());
  const checker = program.getTypeChecker();
  return entryPoints.map(({ specifier, file }) => {
    const source = program.getSourceFile(file) as ts.SourceFile;
    const exports = checker.getExportsOfModule(checker.getSymbolAtLocation(source) as ts.Symbol);
    const entries = exports.map((symbol) => readEntry(symbol, checker));
    return { specifier, source: locate(source), entries };
  });
}
