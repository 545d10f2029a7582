import { build } from "./encode/build.js";
import { type Data, encodeData } from "./encode/values.js";
import type { RpcRequest } from "./types/provider.js";
import type { HexString } from "./types/wire.js";

/** The name and version of the node's software. */
export function ClientVersionRequest(): RpcRequest<string, "web3_clientVersion"> {
  return build("web3_clientVersion");
}

/** The Keccak-256 of some bytes, computed by the node. */
export function Sha3Request(data: Data): RpcRequest<HexString, "web3_sha3"> {
  return build("web3_sha3", encodeData(data));
}
