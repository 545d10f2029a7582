// Runs a program on the node without deploying it: by state override, or else as creation code.
import { toBytes } from "@ethin/primitives/Hex";
import { gasField, toDigits } from "../calls.js";
import { MARKER_WORD } from "../format.js";
import type { Route, Size } from "../node.js";
import { CREATION_PROGRAM, SHORT_PROGRAM } from "../programs.generated.js";
import type { Session } from "../session.js";
import { attempt, isOpen, type Refusal } from "./attempt.js";

/** Far from any chain's precompiles. The program runs here for calls that need the real Multicall3. */
export const SPARE_ADDRESS = "0x657468696e657468696e657468696e657468696e";

/** EIP-170 limits a contract to this, and so what creation code returns. */
export const MAX_CODE_SIZE = 24_576;

/** The best route for programs that is not known to fail. */
export const programRoute = (session: Session): Route | undefined =>
  isOpen(session, "override")
    ? "override"
    : session.options.deployless && isOpen(session, "creation")
      ? "creation"
      : undefined;

/** What a page of this program may take on that route. */
export function limitsOf(session: Session, route: Route | undefined, code: string): Size {
  const { input, reply, gas } = session.node.limits;
  const most = Math.min(input, session.maxBytes);
  if (route !== "creation") return { input: most, reply, gas };
  // EIP-3860 limits creation code to twice the size of a contract.
  const taken = (CREATION_PROGRAM.length + code.length) / 2 + 2;
  return {
    input: Math.min(most, 2 * MAX_CODE_SIZE - taken),
    reply: Math.min(reply, MAX_CODE_SIZE),
    gas,
  };
}

const toCreationCode = (code: string, input: string) =>
  `0x${CREATION_PROGRAM}${toDigits(code.length / 2, 2)}${code}${input}`;

/** Gives the program's reply after the marker. `program` and `data` are hex digits. */
export function inject(
  session: Session,
  route: Route,
  to: string,
  program: string,
  data: string,
  gas = Infinity,
): Promise<Uint8Array | Refusal | undefined> {
  return attempt(session, route, async (isProbe) => {
    const [code, input] = isProbe ? [SHORT_PROGRAM, ""] : [program, data];
    const limit = gasField(gas);
    const params =
      route === "override"
        ? [{ to, data: `0x${input}`, ...limit }, session.block, { [to]: { code: `0x${code}` } }]
        : [{ data: toCreationCode(code, input), ...limit }, session.block];
    // Each page gets an HTTP request of its own: nodes work through a batch in sequence.
    const reply = await session.ask("eth_call", params, false);
    const isOurs = Number(`${reply}`.slice(0, 10)) === MARKER_WORD;
    return isOurs ? toBytes(reply).subarray(4) : undefined;
  });
}
