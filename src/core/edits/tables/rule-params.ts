import type { Rule } from "../../model/project.ts";
import type { Field, FieldValues } from "../../rules/fields.ts";
import { kindOf } from "../../rules/kinds.ts";

/** A new value for each type of field, or undefined if the rule makes no sense any more. */
export type ParamMappers = {
  [Type in keyof FieldValues]?: (value: FieldValues[Type], spec: Field) => FieldValues[Type] | undefined;
};

/** The values of all the rule's fields of one type. */
export const paramsOfType = <Type extends keyof FieldValues>(rule: Rule, type: Type): FieldValues[Type][] =>
  Object.entries(kindOf(rule).fields).flatMap(([name, spec]) =>
    spec.type === type ? [rule.params[name] as FieldValues[Type]] : [],
  );

/** Rewrites rules field by field, whatever their kind. Untouched rules keep their identity. */
export function mapRules(rules: readonly Rule[], mappers: ParamMappers): Rule[] {
  return rules.flatMap((rule) => {
    let { params } = rule;
    for (const [name, spec] of Object.entries(kindOf(rule).fields)) {
      const map = mappers[spec.type];
      if (!map) continue;
      const value = map(params[name] as never, spec);
      if (value === undefined) return [];
      if (value !== params[name]) params = { ...params, [name]: value };
    }
    return params === rule.params ? rule : { ...rule, params };
  });
}
