export { erc20Abi } from "./standards/erc20.js";
export { erc721Abi } from "./standards/erc721.js";
export { erc1155Abi } from "./standards/erc1155.js";
export { erc4626Abi } from "./standards/erc4626.js";
export { multicall3Abi } from "./standards/multicall3.js";
