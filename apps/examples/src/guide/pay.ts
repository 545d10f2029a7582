import * as Address from "ethin/Address";
import { Contract } from "ethin/contract";
import { localSigner } from "ethin/contract/signer";
import { http } from "ethin/jsonrpc";
import * as TokenBalance from "ethin/TokenBalance";

const abi = [
  "function decimals() view returns (uint8)",
  "function transfer(address to, uint256 amount) returns (bool)",
  "error ERC20InsufficientBalance(address sender, uint256 balance, uint256 needed)",
] as const;

/** Sends an amount such as `"1.5"`, and waits until it is mined. */
export async function pay(url: string, key: string, address: string, to: string, amount: string) {
  const token = Contract(http(url), address, abi, { signer: localSigner(key) });
  const units = TokenBalance.fromUnits(amount, await token.read.decimals());

  // A transfer that would revert is not sent, and the error holds the decoded reason.
  const hash = await token.write.transfer(Address.parse(to), units);
  return token.waitForReceipt(hash);
}
