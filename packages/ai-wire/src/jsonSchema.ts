export type JsonType = "null" | "boolean" | "integer" | "number" | "string" | "array" | "object";

/** The keywords of JSON Schema that this package reads. */
export interface Keywords {
  type?: JsonType | JsonType[];
  nullable?: boolean;
  enum?: unknown[];
  const?: unknown;
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: Schema;
  patternProperties?: Record<string, Schema>;
  items?: Schema | Schema[];
  prefixItems?: Schema[];
  additionalItems?: Schema;
  $ref?: string;
  anyOf?: Schema[];
  oneOf?: Schema[];
  allOf?: Schema[];
  [other: string]: unknown;
}

export type Schema = Keywords | boolean;
