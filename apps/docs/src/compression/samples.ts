import * as Bytes from "ethin/Bytes";
import * as CallData from "ethin/CallData";
import * as Keccak256 from "ethin/Keccak256";

const times = <Value>(count: number, make: (index: number) => Value) =>
  Array.from({ length: count }, (_, index) => make(index));

// Made-up values that are as random as real ones, and the same on every visit.
const noise = (name: string, size: number) => Bytes.slice(Keccak256.hashString(name), 0, size);
const address = (name: string) => Bytes.toHex(noise(name, 20));
const amount = (name: string) => Bytes.toBigInt(noise(name, 9));

function balances() {
  const calls = times(5, (token) =>
    times(20, (holder) => ({
      target: address(`token ${token}`),
      allowFailure: true,
      callData: CallData.encode("balanceOf(address)", [address(`holder ${holder}`)]),
    })),
  );
  return CallData.encode("aggregate3((address target, bool allowFailure, bytes callData)[])", [
    calls.flat(),
  ]);
}

function airdrop() {
  return CallData.encode("airdrop(address[], uint256[])", [
    times(60, (i) => address(`recipient ${i}`)),
    times(60, (i) => BigInt(1 + (i % 7)) * 10n ** 20n),
  ]);
}

function quotes() {
  const swaps = times(24, (i) => ({
    path: times(2 + (i % 2), (hop) => address(`token ${(i + 2 * hop) % 6}`)),
    amountIn: amount(`swap ${i}`),
    deadline: 1_800_000_000n,
  }));
  return CallData.encode("quote((address[] path, uint256 amountIn, uint256 deadline)[])", [swaps]);
}

function proof() {
  return CallData.encode("verify(bytes32[])", [times(48, (i) => noise(`node ${i}`, 32))]);
}

export const samples: Record<string, () => CallData.CallData> = {
  "Multicall of 100 balances": balances,
  "Airdrop to 60 addresses": airdrop,
  "Quotes for 24 swaps": quotes,
  "48 hashes, which hardly shrink": proof,
};
