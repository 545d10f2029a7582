name: Test

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    runs-on: ubuntu-latest
    # Debian, for its chromium and redis-server packages.
    container: node:20-bookworm
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-go@v5
        with:
          go-version: "1.26"
          cache: false
      - name: Keep the build of geth
        uses: actions/cache@v4
        with:
          path: ~/.cache/ethin
          key: geth-${{ runner.os }}-${{ runner.arch }}-${{ hashFiles('packages/testkit/geth-version') }}
      - name: Fetch the public test data
        env:
          VECTORS_URL: ${{ vars.ETHIN_VECTORS_URL }}
        run: |
          : "${VECTORS_URL:?Set the repository variable ETHIN_VECTORS_URL, as CONTRIBUTING.md describes}"
          mkdir -p ../shared/vectors
          curl --fail --silent --show-error --location "$VECTORS_URL" | tar -xz -C ../shared/vectors
      - name: Test
        run: |
          git config --global --add safe.directory "*"
          bash .ci/run
