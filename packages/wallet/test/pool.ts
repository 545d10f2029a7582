// A chain, a pool and an unreliable endpoint for one account, for the signer's model test.
import { keccak256, parseTransaction } from "viem";

const hex = (n) => `0x${n.toString(16)}`;
const refuse = (message, code = -32000) => Object.assign(new Error(message), { code });
export const TO = `0x${"22".repeat(20)}`;
const GWEI = 10n ** 9n;

export class Network {
  /** Each block is a list of transactions. */
  blocks = [[]];
  /** The unmined transactions, by nonce. */
  pool = new Map();
  /** Every transaction that was ever handed over, by hash, with the processes that sent it. */
  seen = new Map();
  /** How often a request is answered by a backend that lags, is turned away, or loses its reply. */
  rates = { lag: 0, refuse: 0, lose: 0 };
  isHidden = false;
  /** Counts to the highest nonce in the pool, over any gap. */
  countsOverGaps = false;
  baseFee = GWEI;

  constructor(
    readonly account,
    readonly random,
  ) {}

  mined = (height = Infinity) => this.blocks.slice(0, height + 1).flat();

  mine(limit = Infinity) {
    const block = [];
    for (let nonce = this.mined().length; this.pool.has(nonce) && block.length < limit; nonce++) {
      block.push(this.pool.get(nonce));
      this.pool.delete(nonce);
    }
    this.blocks.push(block);
    // Fees move enough for a later transaction to outbid an earlier one.
    this.baseFee = GWEI * BigInt(1 + this.random.int(3));
  }

  drop() {
    this.pool.delete([...this.pool.keys()][this.random.int(this.pool.size)]);
  }

  /** Undoes the latest block. Its transactions return to the pool, or are lost. */
  reorganize() {
    const undone = this.blocks.length > 1 ? this.blocks.pop() : [];
    for (const each of undone) if (this.random.int(2)) this.pool.set(each.nonce, each);
  }

  /** An EIP-1193 provider for one process. */
  connect(process) {
    const happens = (fault) => this.rates[fault] > 0 && this.random.float() < this.rates[fault];
    const request = async ({ method, params }) => {
      if (happens("refuse")) throw refuse("rate limited", 429);
      if (method !== "eth_sendRawTransaction") return this.#read(method, params, happens("lag"));
      const transaction = this.#note(params[0], process);
      if (happens("refuse")) throw refuse("txpool is full");
      if (!happens("lose")) return this.#admit(transaction);
      if (this.random.int(3)) this.#admitQuietly(transaction);
      if (this.random.int(2)) this.mine();
      throw this.random.int(2)
        ? new TypeError("fetch failed")
        : Object.assign(refuse("upstream request timed out"), { status: 504 });
    };
    return { request };
  }

  #note(raw, process) {
    const hash = keccak256(raw);
    if (!this.seen.has(hash)) {
      const { nonce = 0, value, maxFeePerGas: fee } = parseTransaction(raw);
      this.seen.set(hash, { hash, nonce, value, fee, process });
    }
    return this.seen.get(hash);
  }

  #admit(transaction) {
    const rival = this.pool.get(transaction.nonce);
    if (rival === transaction) throw refuse("already known");
    if (transaction.nonce < this.mined().length) throw refuse("nonce too low");
    if (rival && transaction.fee * 10n < rival.fee * 11n) {
      throw refuse("replacement transaction underpriced");
    }
    this.pool.set(transaction.nonce, transaction);
    transaction.wasAdmitted = true;
    return transaction.hash;
  }

  #admitQuietly(transaction) {
    try {
      this.#admit(transaction);
    } catch {
      // The refusal is lost with the reply.
    }
  }

  #read(method, [first, second] = [], lags) {
    const head = Math.max(0, this.blocks.length - 1 - (lags ? 1 + this.random.int(3) : 0));
    const pool = lags || this.isHidden ? new Map() : this.pool;
    const heightOf = (block) => {
      const height = /^0x/.test(block) ? Number(block) : head;
      if (height > head) throw refuse("header not found");
      return height;
    };
    const findBlock = () =>
      this.blocks.findIndex((block, i) => i <= head && block.some(({ hash }) => hash === first));

    switch (method) {
      case "eth_chainId":
        return "0x1";
      case "eth_blockNumber":
        return hex(head);
      case "eth_estimateGas":
        return hex(21_000);
      case "eth_maxPriorityFeePerGas":
        return "0x1";
      case "eth_getBlockByNumber": {
        const place = this.#placeOf(heightOf(first));
        const transactions = this.blocks[heightOf(first)].map((each) => ({
          ...this.#toWire(each),
          ...place,
        }));
        return { baseFeePerGas: hex(this.baseFee), gasLimit: hex(30e6), transactions };
      }
      case "eth_getTransactionCount": {
        let count = this.mined(heightOf(second)).length;
        if (second !== "pending") return hex(count);
        if (this.countsOverGaps) return hex(Math.max(count - 1, ...pool.keys()) + 1);
        while (pool.has(count)) count++;
        return hex(count);
      }
      case "eth_getTransactionByHash": {
        const found = this.seen.get(first);
        const isShown = found && (findBlock() >= 0 || pool.get(found.nonce) === found);
        return isShown ? this.#toWire(found) : null;
      }
      case "eth_getTransactionReceipt": {
        const height = findBlock();
        const place = this.#placeOf(height);
        return height < 0 ? null : { ...place, transactionHash: first, status: "0x1", logs: [] };
      }
      default:
        throw refuse(`the method ${method} does not exist`, -32601);
    }
  }

  #placeOf = (height) => ({ blockNumber: hex(height), blockHash: `0x${"11".repeat(32)}` });

  #toWire = ({ hash, nonce, value }) => {
    return { hash, from: this.account, nonce: hex(nonce), to: TO, value: hex(value), input: "0x" };
  };
}
