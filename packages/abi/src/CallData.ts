export * from "@ethin/primitives/CallData";
