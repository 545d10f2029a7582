// The life of one signed transaction. Every decision that could pay twice, or not at all, is here.
import type { WireTransaction } from "@ethin/jsonrpc";
import type { Endpoints } from "@ethin/jsonrpc/internal/endpoints";
import * as Address from "@ethin/primitives/Address";
import { printAsHex } from "@ethin/primitives/Bytes";
import type { Hash } from "@ethin/primitives/Hash";
import * as Hex from "@ethin/primitives/Hex";
import { tryInteger } from "@ethin/primitives/internal/integer";
import * as Keccak256 from "@ethin/primitives/Keccak256";
import * as Transaction from "@ethin/signing/Transaction";
import type { Intent, Kinship } from "../receipt/origins.js";

/**
 * - `signed`: no node has answered for it yet.
 * - `uncertain`: a node may have it.
 * - `held`: the node wants an earlier nonce mined first. It says so, or withholds it behind a hash.
 * - `taken`: a node has had it. Being mined is no state of its own, as a reorganization undoes that.
 * - `refused`: its first and only hand-over was refused, so its nonce is free.
 * - `abandoned`: the caller was told that it is replaced, and may have paid again.
 */
type State = "signed" | "uncertain" | "held" | "taken" | "refused" | "abandoned";

/** What a hand-over to a node, or a wait for the receipt, has shown. */
export type Event = "accepted" | "withheld" | "unanswered" | "deferred" | "rejected" | "replaced";

/** An event that is not listed changes nothing. So no refusal frees bytes that may be out there. */
const TRANSITIONS: Readonly<Record<State, Partial<Record<Event, State>>>> = {
  signed: { accepted: "taken", unanswered: "uncertain", deferred: "held", rejected: "refused" },
  uncertain: { accepted: "taken", replaced: "abandoned" },
  held: { accepted: "taken", replaced: "abandoned" },
  taken: { withheld: "held", replaced: "abandoned" },
  refused: {},
  abandoned: {},
};

export class SignedTransaction {
  readonly hash: Hash;
  readonly fields: Transaction.Transaction;
  /** All that the signer has sent with this nonce in place of each other, this one included. */
  versions: SignedTransaction[] = [this];
  #state: State;

  constructor(
    readonly from: Address.Address,
    readonly raw: Hex.Hex,
    /**
     * Where the caller sent it. Any other endpoint may be a public pool, or the chain behind a fork.
     * One that is restored has none until the caller names one.
     */
    public endpoints: Endpoints,
    /** Whether an earlier run signed it, and may have sent it. */
    readonly isRestored = false,
  ) {
    this.hash = printAsHex(Keccak256.hash(raw));
    this.fields = Transaction.from(raw);
    this.#state = isRestored ? "uncertain" : "signed";
  }

  get state(): State {
    return this.#state;
  }

  advance(event: Event): void {
    this.#state = TRANSITIONS[this.#state][event] ?? this.#state;
  }

  /** Whether it may yet be mined. It then keeps its nonce, and is sent again when it seems lost. */
  get isLive(): boolean {
    return this.#state === "uncertain" || this.#state === "held" || this.#state === "taken";
  }

  get nonce(): bigint {
    return this.fields.nonce;
  }

  get intent(): Intent {
    const { to, value, data } = this.fields;
    return { to: to && Address.toHex(to), value: `${value}`, input: Hex.from(data) };
  }

  /** Some nodes name a transaction by a hash of their own. Its signature still tells it. */
  is({ hash, r }: WireTransaction): boolean {
    return hash.toLowerCase() === Hex.from(this.hash) || tryInteger(r) === this.fields.r;
  }

  recognize(mined: WireTransaction): Kinship {
    // Its send may have gone on with other bytes.
    if (this.#state === "refused") return "unknown";
    const version = this.versions.find((each) => each.is(mined));
    if (!version) return "foreign";
    if (version === this) return "itself";
    // One may have repriced the other, or have been refused and left its nonce to another payment.
    return version.isRestored && this.isRestored ? "unknown" : "in-its-place";
  }
}
