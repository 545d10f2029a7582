import type { ContractCall } from "@ethin/call";
import { ContractCallError } from "@ethin/call";
import { EthinError } from "@ethin/primitives/Errors";
import { fromBytes } from "@ethin/primitives/Hex";

/** A query is malformed or past a limit. It is thrown before anything is sent. */
export class InvalidQueryError extends EthinError {
  override name = "InvalidQueryError";
}

const inRow = (row: readonly number[]) => (row.length > 0 ? `In row ${row.join(", ")}: ` : "");

/** A read of a query failed, and no `orElse` covered it. */
export class QueryCallError extends ContractCallError {
  override name = "QueryCallError";
  /** The read's position in each list around it, outermost first, before any filter. */
  declare readonly row: readonly number[];

  constructor(call: ContractCall, row: readonly number[], cause: unknown) {
    const { functionName, args = [] } = call;
    const shown = `${inRow(row)}${functionName.split("(", 1)}(${args.map(show).join(", ")})`;
    super({ ...call, functionName: shown }, cause);
    Object.assign(this, { functionName, args, row });
  }
}

/** An operation has no result, such as a division by zero, and no `orElse` covered it. */
export class QueryRangeError extends EthinError {
  override name = "QueryRangeError";
  /** The value's position in each list around it, outermost first, before any filter. */
  declare readonly row: readonly number[];

  /** The name of the function that failed, such as `"mulDiv"` or `"get"`. */
  declare readonly operation: string;

  constructor(operation: string, reason: string, row: readonly number[]) {
    super(inRow(row) + reason);
    this.operation = operation;
    this.row = row;
  }
}

/** The node cannot give the answer that the query has on other routes. `orElse` does not cover it. */
export class QueryRouteError extends EthinError {
  override name = "QueryRouteError";
}

/** An argument, cut short enough to leave room for the reason. */
function show(value: unknown): string {
  const whole = value instanceof Uint8Array ? fromBytes(value) : value;
  const text = typeof whole === "object" ? `[${Object.values(whole ?? {}).map(show)}]` : `${whole}`;
  return text.length > 140 ? `${text.slice(0, 140)}…` : text;
}

export function refuse(reason: string, cause?: unknown): never {
  throw new InvalidQueryError(reason, cause ? { cause } : {});
}
