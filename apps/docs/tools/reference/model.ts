// What the reference knows about the public API. Text is Markdown.

/** A parameter, an option, a field or a method. */
export interface Member {
  /** As it is written in code: `block`, `retry.maxRetries` or `toHex()`. */
  readonly name: string;
  /** Empty where only the compiler could read the type. */
  readonly type: string;
  readonly optional: boolean;
  readonly description: string;
}

export interface Parameter extends Member {
  /** Its properties, if it is an object of options. */
  readonly options: readonly Member[];
}

export type Kind = "function" | "class" | "value" | "namespace" | "error" | "type";

/** One export. */
export interface Entry {
  readonly name: string;
  readonly kind: Kind;
  /** `file:line`, from the repository's root. Exports with the same source are the same thing. */
  readonly source: string;
  readonly description: string;
  readonly examples: readonly string[];
  /** How it is called, once for each overload: `multicall(provider, options)`. */
  readonly calls: readonly string[];
  readonly parameters: readonly Parameter[];
  /** `undefined` if there is no result to describe. */
  readonly returns: string | undefined;
  /** The declared type of the result, as it is written. */
  readonly resultType: string;
  readonly throws: readonly string[];
  /** The fields and methods of an instance, a value or a type, or of what a constructor makes. */
  readonly members: readonly Member[];
  /** The functions that a callable or a namespace carries, such as `Address.isValid`. */
  readonly statics: readonly Member[];
  /** The class that an error extends, or the definition of a simple type. */
  readonly definition: string;
}

/** One public import. */
export interface Module {
  readonly specifier: string;
  readonly source: string;
  readonly entries: readonly Entry[];
}
