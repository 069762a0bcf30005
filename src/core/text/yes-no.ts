import { foldName } from "./names.ts";

const YES = new Set("yes y true on x 1 si s cert cierto verdadero tak t prawda ja wahr oui vrai sim".split(" "));
const NO = new Set("no n false off 0 fals falso nie falsz nein falsch non faux nao".split(" "));

export function parseYesNo(text: string): boolean | null {
  if (/^\s*[✓✔☑]\s*$/.test(text)) return true;
  const word = foldName(text);
  return YES.has(word) ? true : NO.has(word) ? false : null;
}
