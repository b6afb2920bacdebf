/** Cuts text to at most `limit` columns, and tells how many it then takes. */
export function fitText(text: string, limit: number = Infinity): { text: string; columns: number } {
  const characters = [...text].slice(0, limit);
  return { text: characters.join(""), columns: characters.length };
}
