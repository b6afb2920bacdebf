// Reads the entry of the terminal named as an argument, or else of TERM.
import { loadEntry } from "@tinfo/terminfo-db";

const entry = loadEntry(process.argv[2], { fallback: true });
console.log(`${entry.name}: ${entry.description}`, entry.origin);
console.log("colours:", entry.number("colors") ?? "none");
console.log("cursor address:", JSON.stringify(entry.string("cup")));
