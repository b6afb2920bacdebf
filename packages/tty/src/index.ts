export type { Conversation } from "./conversation.ts";
export { TtyError } from "./errors.ts";
export type { ReadOptions } from "./input/queue.ts";
export type { Size } from "./output/size.ts";
export type { Mode, View } from "./output/view.ts";
export { converse, openTty } from "./owner.ts";
export { controllingTerminal, stty } from "./process/controlling.ts";
export { type Input, isPipeOrFile } from "./streams.ts";
export type { Tty, TtyOptions } from "./tty.ts";
