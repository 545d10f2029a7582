import { build } from "./encode/build.js";
import type { RpcRequest } from "./types/provider.js";
import type { HexString } from "./types/wire.js";

/** The network id, as decimal text. */
export function VersionRequest(): RpcRequest<string, "net_version"> {
  return build("net_version");
}

/** Whether the node accepts peers. */
export function ListeningRequest(): RpcRequest<boolean, "net_listening"> {
  return build("net_listening");
}

/** How many peers the node has. */
export function PeerCountRequest(): RpcRequest<HexString, "net_peerCount"> {
  return build("net_peerCount");
}
