import { fromSignature } from "@ethin/primitives/Selector";
import { digitsOf } from "../RawCall.js";

/** Functions that their standard declares as `view`. Other contracts call them with STATICCALL. */
const SIGNATURES = [
  // ERC-20 and ERC-2612
  "name() symbol() decimals() totalSupply() balanceOf(address) allowance(address,address)",
  "nonces(address) DOMAIN_SEPARATOR()",
  // ERC-165, ERC-721 and ERC-1155
  "supportsInterface(bytes4) ownerOf(uint256) tokenURI(uint256) getApproved(uint256)",
  "isApprovedForAll(address,address) tokenByIndex(uint256) tokenOfOwnerByIndex(address,uint256)",
  "balanceOf(address,uint256) balanceOfBatch(address[],uint256[]) uri(uint256)",
  // ERC-4626
  "asset() totalAssets() convertToShares(uint256) convertToAssets(uint256)",
  // Multicall3
  "getEthBalance(address) getBlockNumber() getCurrentBlockTimestamp() getChainId() getBasefee()",
];

let selectors: Set<string> | undefined;

/** True for calldata that, by a standard, changes no state. */
export function isStandardView(callData: Uint8Array): boolean {
  selectors ??= new Set(
    SIGNATURES.flatMap((line) => line.split(" ")).map((each) => digitsOf(fromSignature(each))),
  );
  return selectors.has(digitsOf(callData.subarray(0, 4)));
}
