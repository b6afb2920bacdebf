export { Decoder, type DecoderOptions } from "./decoder.ts";
export { InputError } from "./errors.ts";
export type {
  FocusEvent,
  InputEvent,
  KeyEvent,
  KeyName,
  KeyUpEvent,
  MouseEvent,
  PasteEvent,
  ReplyEvent,
  ResizeEvent,
  SchemeEvent,
  TerminalEvent,
  UnknownEvent,
} from "./events.ts";
