export {
  type AddressLike,
  BlockNotFoundError,
  type CallResult,
  type CheckedCall,
  type ContractCall,
  ContractCallError,
  ContractError,
  ContractWriteError,
  type MethodArgs,
  NoContractError,
  type ValidCall,
  type ValidCallSource,
  type ValidCalls,
  type ViemAccountOption,
  type ViemBlockOptions,
} from "@ethin/query/call";
export { type ReadCall, type ReadOptions, readContract } from "./read.js";
