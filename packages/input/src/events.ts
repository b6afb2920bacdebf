/** The keys that most keyboards have. An entry can name others, such as `help` or `undo`. */
type CommonKey =
  | ("up" | "down" | "left" | "right" | "home" | "end" | "pageup" | "pagedown" | "begin")
  | ("insert" | "delete" | "backspace" | "enter" | "tab" | "escape" | "space")
  | `f${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12}`;

/** Common names complete in an editor, and any other string is accepted. */
export type KeyName = CommonKey | `${"ctrl" | "alt" | "shift"}+${CommonKey}` | (string & {});

/** Which modifier keys were held. */
export interface Modifiers {
  readonly ctrl: boolean;
  readonly alt: boolean;
  readonly shift: boolean;
  /** Also Command, and the Windows key. */
  readonly meta: boolean;
}

/** A key was pressed. */
export interface KeyEvent extends Modifiers {
  readonly type: "key";
  /** The key with its modifiers, in the order ctrl, alt, shift, meta: `q`, `Q`, `ctrl+a`, `ctrl+shift+up`. */
  readonly name: KeyName;
  /** The key without its modifiers. */
  readonly key: KeyName;
  /** What the key types: one printable character, or nothing. */
  readonly text: string;
  /** The capability of the entry that the bytes matched, such as `kcuu1`. */
  readonly capability?: string;
  /** The key is being held down. Only kitty's protocol tells this, `hyper` and `base`. */
  readonly repeat?: true;
  readonly hyper?: true;
  /** The key in the same place on a US keyboard, where that is another. */
  readonly base?: string;
}

/** A key was let go. It has a name of its own, so that a binding fires once. */
export interface KeyUpEvent extends Modifiers {
  readonly type: "keyup";
  readonly name: "keyup";
  readonly key: KeyName;
  readonly hyper?: true;
  readonly base?: string;
  readonly bytes: string;
}

/** Text was pasted. Its lines end in `\n`. */
export interface PasteEvent {
  readonly type: "paste";
  readonly name: "paste";
  readonly text: string;
}

/** The mouse did something at row `y` and column `x` of the screen, counted from 0. */
export interface MouseEvent extends Modifiers {
  readonly type: "mouse";
  readonly name:
    | ("mousedown" | "mouseup" | "mousemove")
    | ("wheelup" | "wheeldown" | "wheelleft" | "wheelright");
  /** As X11 and curses number them: 1 left, 2 middle, 3 right, 4 to 7 the wheel, 8 to 11 others, 0 none. */
  readonly button: number;
  readonly y: number;
  readonly x: number;
}

/** The terminal has a new size. */
export interface ResizeEvent {
  readonly type: "resize";
  readonly name: "resize";
  readonly lines: number;
  readonly columns: number;
}

/** A sequence that we do not know or that was cut short, or bytes that are not UTF-8. */
export interface UnknownEvent {
  readonly type: "unknown";
  readonly name: "unknown";
  /** A byte string. */
  readonly bytes: string;
}

/** What the user does. Switch on `name` for bindings, and on `type` for the other fields. */
export type InputEvent = KeyEvent | PasteEvent | MouseEvent | ResizeEvent | UnknownEvent;

/** The window gained or lost the keyboard's focus. */
export interface FocusEvent {
  readonly type: "focus";
  readonly name: "focus" | "blur";
  readonly bytes: string;
}

/** The terminal's colours are light or dark, or have become so. */
export interface SchemeEvent {
  readonly type: "scheme";
  readonly name: "light" | "dark";
  readonly bytes: string;
}

/** What a reply says, by the request that it answers. Its strings are bytes, and are not to be trusted. */
export type Reply =
  | { readonly to: "DA1" | "DA2"; readonly values: readonly number[] }
  | { readonly to: "XTVERSION"; readonly text: string }
  | { readonly to: "DECRQM"; readonly mode: number; readonly isPrivate: boolean; readonly value: number }
  | { readonly to: "CPR"; readonly y: number; readonly x: number }
  | { readonly to: "keyboard"; readonly flags: number }
  | { readonly to: "XTQMODKEYS"; readonly resource: number; readonly value: number }
  | { readonly to: "DECRQSS"; readonly setting: string | undefined }
  | { readonly to: "XTGETTCAP"; readonly capabilities: ReadonlyMap<string, string | true> }
  | {
      readonly to: "color";
      readonly slot: "foreground" | "background" | "cursor" | number;
      /** As `#rrggbb`. */
      readonly color: string;
    };

/** The terminal answered a request. */
export type ReplyEvent = { readonly type: "reply"; readonly name: "reply"; readonly bytes: string } & Reply;

/** Whatever a terminal can send. Beyond `InputEvent`, it sends only what it was asked for. */
export type TerminalEvent = InputEvent | KeyUpEvent | FocusEvent | SchemeEvent | ReplyEvent;
