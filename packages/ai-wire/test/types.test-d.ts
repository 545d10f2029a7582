import { compactTools } from "@ethin/ai-wire";
import * as ai6 from "ai";
import { MockLanguageModelV3 } from "ai/test";
import * as ai7 from "ai-v7";
import { MockLanguageModelV4 } from "ai-v7/test";
import { expectTypeOf } from "vitest";

expectTypeOf(compactTools().specificationVersion).toEqualTypeOf<"v3">();
compactTools() satisfies ai6.LanguageModelMiddleware;
compactTools() satisfies ai7.LanguageModelMiddleware;

ai6.wrapLanguageModel({ model: new MockLanguageModelV3(), middleware: compactTools() });
ai7.wrapLanguageModel({
  model: new MockLanguageModelV4(),
  middleware: [compactTools({ debug: true })],
});

// @ts-expect-error There is no such syntax.
compactTools({ syntax: "yaml" });
