import { erc721Abi as abi } from "ethin/Abi/Standards";
import * as Address from "ethin/Address";
import type { Eip1193Provider } from "ethin/jsonrpc";
import { map, queryStream, range, read } from "ethin/query";

/** The tokens of an enumerable collection by owner, all at one block. */
export async function readOwners(
  provider: Eip1193Provider,
  address: string,
) {
  const nft = { address, abi };
  const supply = read({ ...nft, functionName: "totalSupply" });
  const tokens = map(range(supply), (i) => {
    const id = read({ ...nft, functionName: "tokenByIndex", args: [i] });
    const owner = read({ ...nft, functionName: "ownerOf", args: [id] });
    return { id, owner };
  });

  const owners = new Map<string, bigint[]>();
  for await (const { id, owner } of queryStream(provider, tokens)) {
    const key = Address.toChecksummed(owner);
    const ids = owners.get(key) ?? [];
    owners.set(key, ids);
    ids.push(id);
  }
  return owners;
}
