/**
 * A `URL` as poor as the poorest of React Native's. It checks nothing, adds a slash to a URL without
 * a query, and has no `canParse`, no setter, and no getter that works but `href`.
 */
export class ReactNativeUrl {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text.endsWith("/") || /[?#]/.test(text) ? text : `${text}/`;
    const parts = "protocol username password host hostname port origin pathname search hash";
    for (const part of [...parts.split(" "), "searchParams"]) {
      Object.defineProperty(this, part, {
        get() {
          throw new Error(`URL.${part} is not implemented`);
        },
      });
    }
  }

  get href(): string {
    return this.#text;
  }

  toString(): string {
    return this.#text;
  }
}
