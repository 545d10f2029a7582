import { pbkdf2Sync } from "node:crypto";
import { HDKey, privateKeyToAddress, signTransaction } from "viem/accounts";
import { toHex } from "viem/utils";
import type { Rpc } from "../node.js";
import type { Chain, HexString, UnsignedTransaction } from "./types.js";

/** The well-known phrase from which anvil and Hardhat derive their accounts. */
const PHRASE = "test test test test test test test test test test test junk";

const GWEI = 10n ** 9n;

export function developmentKeys(): Pick<Chain, "keys" | "accounts"> {
  const seed = pbkdf2Sync(PHRASE, "mnemonic", 2048, 64, "sha512");
  const parent = HDKey.fromMasterSeed(seed).derive("m/44'/60'/0'/0");
  const keys = Array.from({ length: 10 }, (_, i) =>
    toHex(parent.deriveChild(i).privateKey as Uint8Array),
  );
  const accounts = keys.map((key) => privateKeyToAddress(key).toLowerCase());
  return { keys, accounts } as unknown as Pick<Chain, "keys" | "accounts">;
}

/** Fills in what a transaction leaves out, and signs it with its sender's key. */
export async function sign(
  { rpc, chainId, keys, accounts }: { rpc: Rpc } & Pick<Chain, "chainId" | "keys" | "accounts">,
  { from = accounts[0], gas = 1_000_000n, ...given }: UnsignedTransaction,
): Promise<HexString> {
  const privateKey = keys[accounts.indexOf(from.toLowerCase() as HexString)];
  if (!privateKey) throw new Error(`${from} is not one of the chain's accounts.`);
  const head = await rpc<{ baseFeePerGas: HexString }>("eth_getBlockByNumber", "latest", false);
  const nonce = given.nonce ?? Number(await rpc("eth_getTransactionCount", from, "pending"));
  const { maxPriorityFeePerGas = GWEI } = given;
  const { maxFeePerGas = 2n * BigInt(head.baseFeePerGas) + maxPriorityFeePerGas } = given;
  const transaction = { ...given, chainId, gas, nonce, maxFeePerGas, maxPriorityFeePerGas };
  return signTransaction({ privateKey, transaction });
}
