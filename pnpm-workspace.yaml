packages:
  - .
  - packages/*
  - apps/*

# Published packages name each other by version range, so that plain `npm pack` works on them.
linkWorkspacePackages: true
verifyDepsBeforeRun: false

catalog:
  "@ethereumjs/evm": 10.1.3
  "@tanstack/react-query": 5.109.0
  "@types/react": 19.3.4
  "@types/react-dom": 19.3.0
  abort-controller: 3.0.0
  ethers: 6.17.0
  ioredis: 6.2.0
  react: 19.3.1
  react-dom: 19.3.1
  solady: 0.1.26
  viem: 2.58.13
  wagmi: 3.7.12
  ws: 8.23.4
  zod: 4.6.7

# These ship their binaries as optional dependencies or have a JavaScript fallback.
ignoredBuiltDependencies:
  - "@foundry-rs/anvil"
  - bun
  - deno
  - esbuild
  - keccak
  - workerd
