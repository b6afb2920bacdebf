// npm run demo:chat
import { chat } from "./chat.ts";
import { cannedReply } from "./reply.ts";

await chat(cannedReply);
