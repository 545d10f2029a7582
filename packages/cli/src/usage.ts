export const OVERVIEW = `Usage: ethin COMMAND [options]

Commands:
  scan       write every holder's balance of every token
  call       read any function, for lists of contracts and arguments
  holders    find all the holders of a token, largest first
  probe      report what a node or provider supports

Run "ethin COMMAND --help" for its options, or "ethin --version".`;

const RPC = `  --rpc URL               the node; ETH_RPC_URL by default. Repeat it to
                          fall back on other nodes of the same chain`;

const SHARED = `  --block BLOCK           a number, latest (the default), safe, finalized,
                          or a date or time in UTC: 2025-01-31T12:00
  --out FILE              write here, not to stdout. FILE appears when it is
                          whole, and the same command resumes after a stop
  --json                  write a JSON array, not CSV
  --rate-limit NUMBER     send each node at most this many JSON-RPC requests
                          a second. It counts requests, not balances: one
                          request reads thousands of those
  --no-compress           send plain multicalls`;

const TABLE = `  --block FIRST..LAST     read many blocks, by number or date, ends included
  --every STEP            of those, one every 100 blocks, or every 1h or 1d
  --changes               keep only rows that differ from the block before
  --shard K/N             read only part K of N, from 1. Needs --block
  --bad-checksums WHAT    accept or skip addresses with a wrong checksum`;

export const USAGE = {
  scan: `Usage: ethin scan --rpc URL --tokens LIST --holders LIST [options]

Writes every holder's balance of every token as CSV.
A LIST is a file (text, CSV, JSON or .xlsx), addresses with commas between
them, or - for stdin. Repeated lists add up. The token "native" is the
chain's own coin.

Options:
${RPC}
${SHARED}
${TABLE}
  --skip-zero             leave out zero balances; the node filters them
  --token-column COLUMN   the column to read, by heading or position
  --holder-column COLUMN  the same for holders

Exit code: 0 if any balance was read, 1 if none was or the node failed,
2 for a fault in the arguments or files.`,

  call: `Usage: ethin call TO SIGNATURE [ARG…] --rpc URL [options]

Reads a function in bulk, and writes a row of CSV for each call:

  ethin call 0x… "ownerOf(uint256)(address)" 1..10000

TO and each ARG may be a value, a list with commas, a range with both ends
included, @FILE or @FILE:COLUMN. A file is text, CSV, JSON or .xlsx, and @-
is stdin. Several lists give every combination, the last varying fastest.
Columns of one file go row by row.

Options:
${RPC}
${SHARED}
${TABLE}
  --from ADDRESS          the caller; Multicall3 by default

Exit code: 0 if any call gave a value, 1 if none did or the node failed,
2 for a fault in the arguments or files.`,

  holders: `Usage: ethin holders --rpc URL --token ADDRESS [options]

Finds everyone whom the Transfer logs of an ERC-20 token name, and
writes the balances that are not zero, largest first, all at one block. It
says whether they add up to the token's totalSupply.

Options:
${RPC}
  --from-block BLOCK      read logs from here on, not from the token's start
${SHARED}`,

  probe: `Usage: ethin probe --rpc URL [--json]

Finds out what a node supports, with a few dozen reads and no write: the
route that ethin takes on it, its gas cap, its limits on replies, batches
and log ranges, whether it honours a block, how far back its state goes,
and gzip. It also checks a packed read against plain calls.

Options:
  --rpc URL               the node; ETH_RPC_URL by default
  --json                  write JSON for a bug report. Of the URL, it holds
                          only the host
  --batch NUMBER          the largest batch to try; 30 by default
  --rate-limit NUMBER     send at most this many JSON-RPC requests a second`,
};

export type Command = keyof typeof USAGE;
