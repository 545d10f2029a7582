// Coders are kept for the caller's own objects, which the caller may change later. A snapshot holds
// what a coder was built from, so that a stale one is never used.
import type { ItemLike, Parameter, ParameterLike } from "../types/model.js";

type List = readonly ParameterLike[] | undefined;

function copyParameter(parameter: ParameterLike): ParameterLike {
  if (typeof parameter === "string") return parameter;
  const { type, name, indexed, components } = parameter;
  const members = type.startsWith("tuple") ? copyList(components) : undefined;
  return { type, name, indexed, components: members } as Parameter;
}

/** The list must have been compiled, which checks its form and its depth. */
export const copyList = (list: List): List => list?.map(copyParameter);

function isSameParameter(now: ParameterLike | undefined, before: ParameterLike): boolean {
  if (typeof now !== "object" || typeof before !== "object") return now === before;
  return (
    now?.type === before.type &&
    now.name === before.name &&
    now.indexed === before.indexed &&
    (!before.components || isSameList(now.components, before.components))
  );
}

export function isSameList(now: List, before: List): boolean {
  if (!now || !before) return !now && !before;
  if (now.length !== before.length) return false;
  for (let i = 0; i < before.length; i++) {
    if (!isSameParameter(now[i], before[i] as ParameterLike)) return false;
  }
  return true;
}

export const copyItem = ({ type, name, anonymous, inputs, outputs }: ItemLike) =>
  ({ type, name, anonymous, inputs: copyList(inputs), outputs: copyList(outputs) }) as ItemLike;

export const isSameItem = (now: ItemLike, before: ItemLike) =>
  now.type === before.type &&
  now.name === before.name &&
  now.anonymous === before.anonymous &&
  isSameList(now.inputs, before.inputs) &&
  isSameList(now.outputs, before.outputs);
