// A node takes a blob transaction as `[transaction, blobs, commitments, proofs]`. Since EIP-7594,
// the version 1 stands before the blobs.
import type { RlpItem } from "../values/decodeRlp.js";
import type { Checked } from "../values/encodeRlp.js";
import { refuse } from "../values/fault.js";
import { asObject, bytes, list, readInteger, struct } from "../values/fields.js";
import type { Sidecar } from "./types.js";

const BLOB_SIZE = 131_072;
const POINT_SIZE = 48;

const contents = /* @__PURE__ */ (() => {
  const points = list(bytes(POINT_SIZE));
  return struct({ blobs: list(bytes(BLOB_SIZE)), commitments: points, proofs: points });
})();

export function sidecarFromInput(value: unknown): Sidecar {
  const { version } = asObject(value, "sidecar");
  if (version !== 0 && version !== 1) refuse(version, "0 or 1", "sidecar.version");
  return { version, ...contents.fromInput(value, "sidecar") } as Sidecar;
}

export function sidecarFromItems(items: RlpItem[]): Sidecar {
  const [first = [], ...rest] = items;
  if (Array.isArray(first))
    return { version: 0, ...contents.fromItem(items, "sidecar") } as Sidecar;
  const version = readInteger(first, 1, "sidecar.version");
  if (version !== 1n) refuse(version, "1, or no version", "sidecar.version");
  return { version: 1, ...contents.fromItem(rest, "sidecar") } as Sidecar;
}

export function sidecarToItems(sidecar: Sidecar): Checked[] {
  const items = contents.toItem({ ...sidecar });
  return sidecar.version ? [sidecar.version, ...items] : items;
}
