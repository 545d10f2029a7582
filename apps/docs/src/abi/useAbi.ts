import { computed, ref } from "vue";
import { attempt } from "../input.js";
import { decodeCall, encodeCall, readAbi, readFunction } from "./calls.js";

const SIGNATURE = "pay((address to, uint256 amount)[] payments, string memo)";
const ARGUMENTS = `[
  [{ "to": "0xd8dA6BF26964aF9D7eEd9e03E53415D37aA96045",
     "amount": 1500000000000000001 }],
  "Rent for March"
]`;

/** Most pasted calldata is one of these. */
const ERC20 = [
  "transfer(address to, uint256 amount)",
  "approve(address spender, uint256 amount)",
  "transferFrom(address from, address to, uint256 amount)",
];

export function useEncoder() {
  const signature = ref(SIGNATURE);
  const args = ref(ARGUMENTS);
  const item = computed(() => attempt(() => readFunction(signature.value)));
  const encoded = computed(() => {
    const { value } = item.value;
    return value && attempt(() => encodeCall(value, args.value));
  });
  return { signature, args, item, encoded };
}

/** It starts with what the encoder shows, and takes that again on `copyEncoded`. */
export function useDecoder({ signature, encoded }: ReturnType<typeof useEncoder>) {
  const abiText = ref("");
  const calldata = ref("");
  const abi = computed(() => attempt(() => readAbi(abiText.value)));
  const decoded = computed(() => {
    const { value } = abi.value;
    return value && attempt(() => decodeCall(value, calldata.value));
  });

  function copyEncoded() {
    abiText.value = [signature.value, ...ERC20.filter((line) => line !== signature.value)].join(
      "\n",
    );
    calldata.value = encoded.value?.value ?? "";
  }

  copyEncoded();
  return { abiText, calldata, abi, decoded, copyEncoded };
}
