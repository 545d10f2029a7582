// Turns the compiler's types into lists of properties that a person can read.
import ts from "typescript";
import { describeSymbol, toOneLine } from "./comments.js";
import type { Member } from "./model.js";

/** The types whose properties a caller writes out. Others, such as a provider, are passed whole. */
const NESTED_OPTIONS = /(Options|Settings|Config|Limits?)$/;
const PARAMETER_OPTIONS = /(Parameters|Query|Filter|Call|(Transaction|Write)Request)$/;

/** Optional, but listed with the required options, since they say what a call is about. */
const SUBJECTS = ["address", "eventName", "args", "signer", "to"];

const isOurs = (node: ts.Node) => !node.getSourceFile().fileName.includes("/node_modules/");

function someNode(node: ts.Node, test: (node: ts.Node) => boolean): boolean {
  return test(node) || (ts.forEachChild(node, (child) => someNode(child, test)) ?? false);
}

/** A type as it is written, or nothing if it is computed from the types of other arguments. */
export function printType(node: ts.TypeNode | undefined, checker: ts.TypeChecker): string {
  if (!node) return "";
  const typeParameter = (child: ts.Node) =>
    checker.getSymbolAtLocation(child)?.declarations?.find(ts.isTypeParameterDeclaration);
  const parameter = ts.isTypeReferenceNode(node) && typeParameter(node.typeName);
  if (parameter) return printType(parameter.constraint, checker);
  if (ts.isParenthesizedTypeNode(node)) return printType(node.type, checker);
  if (ts.isFunctionTypeNode(node)) return printCallback(node, checker);
  if (ts.isTypeLiteralNode(node)) return "object";
  if (ts.isUnionTypeNode(node)) {
    const defined = node.types.filter(({ kind }) => kind !== ts.SyntaxKind.UndefinedKeyword);
    const parts = defined.map((part) => printType(part, checker));
    return parts.includes("") ? "" : [...new Set(parts)].join(" | ");
  }
  const isComputed = (child: ts.Node) =>
    ts.isTypeLiteralNode(child) || (ts.isIdentifier(child) && typeParameter(child) !== undefined);
  if (someNode(node, isComputed)) return "";
  // `Address.Address` is the type `Address` of the module `Address`.
  return toOneLine(node.getText()).replace(/\b(?:readonly |[A-Z]\w*\.(?=[A-Z]))/g, "");
}

/** `(error: RpcError, attempt: number) => boolean`, without the types that cannot be shown. */
function printCallback({ parameters, type }: ts.FunctionTypeNode, checker: ts.TypeChecker): string {
  const each = parameters.map((parameter) =>
    [parameter.name.getText(), printType(parameter.type, checker)].filter(Boolean).join(": "),
  );
  return `(${each.join(", ")}) => ${printType(type, checker) || "…"}`;
}

/** `name(a, b?, ...c)`. A parameter that is taken apart has the name that `names` gives it. */
export function printCall(name: string, signature: ts.Signature, names: readonly string[] = []) {
  const parameters = signature.parameters.map((parameter, i) => {
    const node = parameter.valueDeclaration as ts.ParameterDeclaration | undefined;
    const own = parameter.name.startsWith("__") ? (names[i] ?? "options") : parameter.name;
    if (node?.dotDotDotToken) return `...${own}`;
    return node?.questionToken || node?.initializer ? `${own}?` : own;
  });
  return `${name}(${parameters.join(", ")})`;
}

function listProperties(type: ts.Type, checker: ts.TypeChecker): ts.Symbol[] {
  return checker.getPropertiesOfType(type).filter(({ name, declarations: [node] = [] }) => {
    if (!node || !isOurs(node) || /^(__|#|prototype$)/.test(name)) return false;
    const isInternal = ts.getJSDocTags(node).some(({ tagName }) => tagName.text === "internal");
    const flags = ts.getCombinedModifierFlags(node);
    return !isInternal && !(flags & ts.ModifierFlags.NonPublicAccessibilityModifier);
  });
}

function toMember(property: ts.Symbol, checker: ts.TypeChecker): Member {
  const { type } = (property.declarations as ts.Declaration[])[0] as { type?: ts.TypeNode };
  const isAlias = property.flags & ts.SymbolFlags.Alias;
  return {
    name: property.name,
    type: property.flags & ts.SymbolFlags.Method ? "function" : printType(type, checker),
    optional: (property.flags & ts.SymbolFlags.Optional) !== 0,
    description: describeSymbol(isAlias ? checker.getAliasedSymbol(property) : property, checker),
  };
}

/** The fields and methods that ethin declares on a type. */
export function listMembers(type: ts.Type, checker: ts.TypeChecker): Member[] {
  return listProperties(type, checker).map((property) => {
    const member = toMember(property, checker);
    const signature = checker.getTypeOfSymbol(property).getCallSignatures().at(-1);
    return signature ? { ...member, name: printCall(member.name, signature), type: "" } : member;
  });
}

const nameOf = (type: ts.Type) => (type.aliasSymbol ?? type.getSymbol())?.name ?? "";

/** The object types among what a type allows, if `isOptions` accepts its name or theirs. */
function findObjects(type: ts.Type | undefined, isOptions: (name: string) => boolean): ts.Type[] {
  if (!type) return [];
  const parts = type.isIntersection() ? [type, ...type.types] : [type];
  const counts = parts.map(nameOf).some(isOptions);
  const follow = (inner?: ts.Type) => findObjects(inner, counts ? () => true : isOptions);
  if (type.flags & ts.TypeFlags.TypeParameter) return follow(type.getConstraint());
  // A type such as `ValidCall<Call>` only checks its first argument.
  if (type.flags & ts.TypeFlags.Conditional) return follow(type.aliasTypeArguments?.[0]);
  if (type.isUnionOrIntersection()) return type.types.flatMap(follow);
  return counts && type.flags & ts.TypeFlags.Object ? [type] : [];
}

/** The options that a parameter takes. Nested ones, as `retry.maxRetries`, follow their parent. */
export function listOptions(symbol: ts.Symbol, checker: ts.TypeChecker, path = ""): Member[] {
  const isNamed = /^(__\d+|options|settings|config)$/.test(symbol.name);
  const objects = findObjects(
    checker.getTypeOfSymbol(symbol),
    (name) => NESTED_OPTIONS.test(name) || (!path && (isNamed || PARAMETER_OPTIONS.test(name))),
  );
  const options = new Map<string, Member[]>();
  for (const property of objects.flatMap((object) => listProperties(object, checker))) {
    const member = { ...toMember(property, checker), name: path + property.name };
    // A union names an option in each of its branches, often as `never` in all but one.
    if (member.type === "never" || options.get(member.name)?.[0]?.description) continue;
    options.set(member.name, [member, ...listOptions(property, checker, `${member.name}.`)]);
  }
  const rank = ([first]: Member[]) => (first?.optional && !SUBJECTS.includes(first.name) ? 1 : 0);
  return [...options.values()].sort((a, b) => rank(a) - rank(b)).flat();
}
