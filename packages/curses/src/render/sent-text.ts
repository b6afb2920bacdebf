/** A cell's text as it is sent. A zero-width space shows nothing, but Vim and Neovim spell it out over the next cells. */
export function sentText(cluster: string): string {
  return cluster.replaceAll("\u200b", "");
}
