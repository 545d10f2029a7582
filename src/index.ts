export * as Keccak256 from "@ethin/primitives/Keccak256";
