/**
 * The command as `deno task` starts it. A task runs in the checkout's top folder, so this returns
 * to where the user stands. The installed command must not: npm sets INIT_CWD for its scripts too.
 */
import process from "node:process";
import { run } from "./run.ts";

process.chdir(process.env.INIT_CWD ?? ".");
const [name = "", ...words] = process.argv.slice(2);
// By habit from `npm run`, people write `deno task gen -- --check`. Deno passes those dashes on.
process.exitCode = await run([name, ...words.slice(words[0] === "--" ? 1 : 0)]);
