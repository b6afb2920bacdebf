export { ClusterReader, MAX_CLUSTER_LENGTH } from "./cluster.ts";
export { type EmojiKind, type WidthDispute, widthDispute } from "./dispute.ts";
export { TextError } from "./errors.ts";
export { textWidth } from "./measure.ts";
export type { Span } from "./spans.ts";
export { type TruncateOptions, truncate } from "./truncate.ts";
export { type WrapOptions, wrap } from "./wrap.ts";
