import type { ToolCall } from "../sdk.js";
import type { CallHeader } from "./toolCall.js";

export interface Listener {
  text(text: string): void;
  /** Called as soon as the tool's name is known. */
  callStart(header: CallHeader): void;
  call(call: ToolCall): void;
  /** Called in place of `call` when a started call turns out to be part of the model's reasoning. */
  callWithdrawn(header: CallHeader): void;
}

/** Drops text beside a call if it is only white space, and never passes on an empty text. */
export function withoutBlanks(listener: Listener): Listener & { endText(): void } {
  /** Leading white space. It is sent with the next prose, and dropped if a call comes first. */
  let blank: string | undefined = "";
  let sawCall = false;
  return {
    ...listener,
    text(text) {
      if (blank !== undefined && text.trim() === "") {
        blank += text;
      } else if (text) {
        listener.text((blank ?? "") + text);
        blank = undefined;
      }
    },
    callStart(header) {
      sawCall = true;
      blank = "";
      listener.callStart(header);
    },
    endText() {
      if (blank && !sawCall) listener.text(blank);
      blank = "";
      sawCall = false;
    },
  };
}
