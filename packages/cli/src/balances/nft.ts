import * as Abi from "@ethin/abi";
import { multicall } from "@ethin/contract";
import * as Address from "@ethin/primitives/Address";
import { InputError } from "../errors.js";
import { type ChainReading, multicallOptions } from "../rows/reading.js";

const abi = Abi.from(["function supportsInterface(bytes4 id) view returns (bool)"]);

/** ERC-721 and ERC-1155. */
const NFT_INTERFACES = ["0x80ac58cd", "0xd9b67a26"] as const;

/** Whether a contract says that it is an NFT. */
export async function isNft(reading: ChainReading, address: Address.Address): Promise<boolean> {
  const contracts = NFT_INTERFACES.map(
    (id) => ({ address, abi, functionName: "supportsInterface", args: [id] }) as const,
  );
  const answers = await multicall(reading.provider, { ...multicallOptions(reading), contracts });
  return answers.some(({ result }) => result);
}

export function refuseNft(
  address: Address.Address,
  finding = "is an NFT, not an ERC-20",
): InputError {
  const name = Address.toChecksummed(address);
  return new InputError(
    `${name} ${finding}. To list the owners of an ERC-721, run: ethin call ${name} "ownerOf(uint256)(address)" 1..10000`,
  );
}
