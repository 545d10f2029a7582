import {
  cdCompress,
  compress_call,
  compressCall,
  compressedFetch,
  compressModule,
  flzCompress,
} from "@ethin/compress";
import { http } from "@ethin/jsonrpc";
import type { Bytes } from "@ethin/primitives/Bytes";
import type { Hex } from "@ethin/primitives/Hex";
import { http as viemHttp } from "viem";
import { expectTypeOf } from "vitest";

const request = { jsonrpc: "2.0", id: 1, method: "eth_call", params: [{ to: "0x", data: "0x" }] };

expectTypeOf(compressCall(request)).toEqualTypeOf<typeof request>();
expectTypeOf(compressCall([request])).toExtend<readonly (typeof request)[]>();
expectTypeOf(flzCompress("0x00")).toEqualTypeOf<Hex>();
expectTypeOf(cdCompress(new Uint8Array(1))).toEqualTypeOf<Bytes>();

http("", { fetch: compressedFetch({ fetch }) });
viemHttp("", { fetchFn: compressedFetch() });
viemHttp("", { fetchFn: compressModule });
viemHttp("", { fetchFn: (url, init) => compressModule(url, init, compress_call) });

// @ts-expect-error There is no such algorithm.
compressCall(request, { algorithm: "zip" });
// @ts-expect-error It would change the answer.
compressedFetch({ forward: "none" });
