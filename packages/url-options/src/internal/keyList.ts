import { ALPHABET } from "./alphabet.js";
import { InvalidLinkError } from "./errors.js";
import { ESCAPE, KEY_LIST_HEAD, KEY_MARK } from "./format.js";
import { DigitReader, pushNumber } from "./numbers.js";

const LAST_CODE_UNIT = 0xffff;

function writeNumber(value: number): string {
  const digits: number[] = [];
  pushNumber(digits, value);
  return digits.map((digit) => ALPHABET[digit]).join("");
}

/** Escapes UTF-16 code units rather than UTF-8 bytes, because UTF-8 cannot hold a lone surrogate. */
function writeKey(key: string): string {
  return (
    KEY_MARK + key.replace(/[^0-9A-Za-z]/g, (unit) => ESCAPE + writeNumber(unit.charCodeAt(0)))
  );
}

/** The link for a set of string keys. They are sorted, so the map's order cannot change it. */
export function writeKeyList(keys: readonly string[]): string {
  const body = [...keys].sort().map(writeKey).join("");
  return KEY_LIST_HEAD + writeNumber(body.length) + body;
}

function readEscaped(reader: DigitReader): string {
  const unit = reader.number();
  if (unit <= LAST_CODE_UNIT) return String.fromCharCode(unit);
  throw new InvalidLinkError("a character code is too large", reader.position - 1);
}

/** The keys in the link whose `KEY_LIST_HEAD` is at `start`, and the position after them. */
export function readKeyList(
  digits: readonly number[],
  start: number,
): { keys: Set<string>; end: number } {
  const reader = new DigitReader(digits, start + KEY_LIST_HEAD.length);
  reader.limit(reader.number());

  const keys: string[] = [];
  while (reader.position < reader.end) {
    const character = ALPHABET.charAt(reader.digit());
    if (character === KEY_MARK) {
      keys.push("");
    } else if (keys.length === 0) {
      throw new InvalidLinkError(`expected "${KEY_MARK}" before a key`, reader.position - 1);
    } else {
      keys[keys.length - 1] += character === ESCAPE ? readEscaped(reader) : character;
    }
  }
  return { keys: new Set(keys), end: reader.end };
}
