export { ClusterReader, MAX_CLUSTER_LENGTH } from "./cluster.ts";
export { type EmojiKind, type WidthDispute, widthDispute } from "./dispute.ts";
