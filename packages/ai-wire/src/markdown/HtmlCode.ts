const TAG = /^<(\/?)(code|pre|samp|kbd|tt|blockquote|q)[\s>]$/i;
const LONGEST_TAG = "</blockquote>".length;

/** Tells whether the end of a text stands in an HTML element for code or for a quotation. */
export class HtmlCode {
  /** The text from the last `<` on, while it could be one of the tags. */
  #tag = "";
  #outermost = "";
  #depth = 0;

  get isOpen(): boolean {
    return this.#depth > 0;
  }

  see(character: string): void {
    if (character === "<") this.#tag = character;
    else if (this.#tag) this.#extendTag(character);
  }

  #extendTag(character: string): void {
    this.#tag += character;
    const [, slash, name] = TAG.exec(this.#tag) ?? [];
    if (name || this.#tag.length >= LONGEST_TAG) this.#tag = "";
    if (name && slash) this.#close(name.toLowerCase());
    else if (name) this.#open(name.toLowerCase());
  }

  #open(name: string): void {
    if (!this.isOpen) this.#outermost = name;
    if (name === this.#outermost) this.#depth++;
  }

  #close(name: string): void {
    if (this.isOpen && name === this.#outermost) this.#depth--;
  }
}
