// A text of several lines, a cursor in it, and the messages that were sent before. It knows nothing of the terminal.
import type { KeyEvent } from "@tinfo/input";
import { graphemeAfter, graphemeBefore, layout } from "@tinfo/text";

export class Editor {
  text = "";
  /** An index into the text. */
  cursor = 0;
  readonly #sent: string[] = [];
  /** Copies of those and then the new message, so that a look at the history loses no edit. */
  #drafts: string[] = [""];
  #draftIndex = 0;

  insert(text: string): void {
    // These two have no width of their own.
    this.#replace(this.cursor, this.cursor, text.replaceAll("\t", "    ").replaceAll("\b", ""));
  }

  press({ name, text }: KeyEvent): void {
    switch (name) {
      case "alt+enter":
      case "shift+enter":
      case "ctrl+j":
        this.insert("\n");
        break;
      case "backspace":
      case "ctrl+h":
        this.#replace(graphemeBefore(this.text, this.cursor), this.cursor, "");
        break;
      case "delete":
        this.#replace(this.cursor, graphemeAfter(this.text, this.cursor), "");
        break;
      case "left":
        this.cursor = graphemeBefore(this.text, this.cursor);
        break;
      case "right":
        this.cursor = graphemeAfter(this.text, this.cursor);
        break;
      case "home":
        this.#moveInLine(0);
        break;
      case "end":
        this.#moveInLine(Number.MAX_SAFE_INTEGER);
        break;
      case "up":
        this.#moveByLine(-1);
        break;
      case "down":
        this.#moveByLine(1);
        break;
      default:
        this.insert(text);
    }
  }

  /** Gives the text, and starts a new message. */
  submit(): string {
    const message = this.text;
    this.#sent.push(message);
    this.#drafts = [...this.#sent, ""];
    this.#open(this.#sent.length);
    return message;
  }

  #replace(start: number, end: number, text: string): void {
    this.text = this.text.slice(0, start) + text + this.text.slice(end);
    this.cursor = start + text.length;
  }

  #moveInLine(column: number): void {
    const { positionOf, indexAt } = layout(this.text, Number.POSITIVE_INFINITY);
    this.cursor = indexAt(positionOf(this.cursor).row, column);
  }

  /** Past the first or last line lies the history. */
  #moveByLine(step: -1 | 1): void {
    const { lines, positionOf, indexAt } = layout(this.text, Number.POSITIVE_INFINITY);
    const { row, column } = positionOf(this.cursor);
    if (lines[row + step] !== undefined) {
      this.cursor = indexAt(row + step, column);
    } else if (this.#drafts[this.#draftIndex + step] !== undefined) {
      this.#drafts[this.#draftIndex] = this.text;
      this.#open(this.#draftIndex + step);
    }
  }

  #open(draftIndex: number): void {
    this.#draftIndex = draftIndex;
    this.text = this.#drafts[draftIndex] ?? "";
    this.cursor = this.text.length;
  }
}
