// Commander words its headings and errors in English, and has no catalogue. They are recognised and said again from ours.
import type { Command } from "commander";
import { t } from "../../../core/i18n/index.ts";

const PHRASES = {
  usage: /^Usage:$/,
  arguments: /^Arguments:$/,
  options: /^Options:$/,
  commands: /^Commands:$/,
  help: /^display help for command$/,
  version: /^output the version number$/,
  choices: /(?<=\()choices: /,
  default: /(?<=\(|, )default: /,
  missingArgument: /^error: missing required argument '(?<name>.*)'/,
  missingOption: /^error: required option '(?<name>.*)' not specified/,
  missingValue: /^error: option '(?<name>.*)' argument missing/,
  badValue: /^error: option '(?<name>.*?)' argument '(?<value>.*)' is invalid\./,
  allowed: /Allowed choices are (?<names>.*)\./,
  conflict: /^error: option '(?<name>.*)' cannot be used with option '(?<other>.*)'/,
  unknownOption: /^error: unknown option '(?<name>.*)'/,
  suggestion: /\(Did you mean (?:one of )?(?<names>.*)\?\)/,
  surplus: /^error: too many arguments.* Expected (?<most>\d+) .* got (?<given>\d+)\./,
};

function reworded(english: string): string {
  return (Object.keys(PHRASES) as (keyof typeof PHRASES)[]).reduce((text, phrase) => {
    const match = PHRASES[phrase].exec(text);
    return match ? text.replace(PHRASES[phrase], () => t(`cli.commander_${phrase}`, match.groups)) : text;
  }, english);
}

/** Commands that are added afterwards take this over. */
export const inOwnWords = (program: Command): Command =>
  program
    .configureHelp({ styleTitle: reworded, styleDescriptionText: reworded })
    .configureOutput({ outputError: (text, write) => write(reworded(text)) });
