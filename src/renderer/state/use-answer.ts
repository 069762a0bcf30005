import { useEffect, useState } from "react";
import type { Api, OutputOf } from "../../core/api/index.ts";
import { call } from "../backend.ts";
import { showError } from "./messages.ts";

type Question = "app.info" | "recent.list" | "backups.list" | "versions.list";

/** Asks the backend once, on mounting. Null until it answers. The setter takes a newer answer. */
export function useAnswer<Name extends Question>(name: Name) {
  const state = useState<OutputOf<Api[Name]> | null>(null);
  const [, setAnswer] = state;
  useEffect(() => {
    call<Question>(name).then((answer) => setAnswer(answer as OutputOf<Api[Name]>), showError);
  }, [name]);
  return state;
}
