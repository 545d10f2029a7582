export * from "@ethin/wallet/signer";
