import manifest from "../package.json" with { type: "json" };

export const VERSION: string = manifest.version;

/** A command that lists this flag has it answered by `main`. */
export const VERSION_FLAG: Readonly<Record<string, string>> = { "-V": "Print the version" };
