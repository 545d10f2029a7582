export {
  AbiDecodingError,
  AbiEncodingError,
  AbiInvalidSelectorError,
  AbiItemNotFoundError,
  AbiParameterMismatchError,
} from "@ethin/abi";
export type { CallDataDecoded } from "@ethin/abi/CallData";
export type { AddressType } from "@ethin/primitives/Address";
export type { CallDataType } from "@ethin/primitives/CallData";
export * from "@ethin/primitives/Errors";
export type { HashType } from "@ethin/primitives/Hash";
export type { HexType } from "@ethin/primitives/Hex";
export * as Json from "@ethin/primitives/Json";
export * as Uint from "@ethin/primitives/Uint";
export { Uint256 } from "@ethin/primitives/Uint";
export { Abi, type AbiFunctionMethods, type AbiMethods } from "./Abi.js";
export { Address } from "./Address.js";
export { Bytecode } from "./Bytecode.js";
export { Bytes } from "./Bytes.js";
export { CallData } from "./CallData.js";
export { Hash } from "./Hash.js";
export * as Keccak256 from "./Keccak256.js";
export { Ether, Gwei, Hex, TokenBalance, Wei } from "./plainValues.js";
export { Selector } from "./Selector.js";
