export {
  type AddressLike,
  BlockNotFoundError,
  type CallResult,
  type CheckedCall,
  type ContractCall,
  ContractCallError,
  ContractError,
  ContractWriteError,
  NoContractError,
} from "@ethin/query/call";
export { type ReadOptions, readContract } from "./read.js";
