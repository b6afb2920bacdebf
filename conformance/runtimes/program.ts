// Runs on Node, Bun and Deno. Its argument is the path of a hashed database.
import { draw, locate, observe } from "./exercise.ts";

const drawn: number[] = [];
draw({ write: (bytes: Uint8Array) => drawn.push(...bytes) });
const found = { tree: locate("wy50"), database: locate("hashed", [process.argv[2] ?? ""]) };
console.log(JSON.stringify({ observed: observe(), found, drawn }));
