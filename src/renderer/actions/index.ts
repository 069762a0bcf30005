export { type Action, type Command, runCommand } from "./action.ts";
export { useAction, useActions } from "./registry.ts";
