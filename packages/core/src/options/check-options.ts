import { isObject, own, type Members } from '../data/objects';

/** For each option, the kinds of value that it takes, as its error lists them. Empty takes any. */
export type OptionRules = Record<string, string>;

export const AMOUNT = 'a number (0 or more)';
export const BOOLEAN = 'a boolean';
export const FUNCTION = 'a function';
export const OBJECT = 'an object';
export const STRING = 'a string';
export const ARRAY = 'an array';
export const SIGNAL = 'an AbortSignal';
export const HEADERS = `${OBJECT} or ${ARRAY}`;
export const BUILDER = `${FUNCTION} or a schema`;

export function kindOf(value: unknown): string {
  if (typeof value === 'number') return value >= 0 ? AMOUNT : String(value);
  if (value === null || value === undefined) return String(value);
  if (!isObject(value)) return `a ${typeof value}`;
  return Array.isArray(value) ? ARRAY : '~standard' in value ? 'a schema' : OBJECT;
}

function obeys(value: unknown, rule: string): boolean {
  if (rule === SIGNAL) return isObject(value) && 'aborted' in value;
  return rule.includes(kindOf(value)) || (value === false && rule.endsWith('false'));
}

/** Gives `defaults` with the options that are set on top, or throws an error that names the bad one. */
export function checkOptions<Checked>(given: unknown, rules: OptionRules, defaults: object = {}): Checked {
  if (given === undefined) return defaults as Checked;
  if (kindOf(given) !== OBJECT) throw new TypeError(`The options must be an object; got ${kindOf(given)}`);
  const checked: Members = { ...defaults };
  for (const name in given as Members) {
    const value = (given as Members)[name];
    if (value === undefined) continue;
    const rule = own(rules, name) as string | undefined;
    if (rule === undefined) throw new TypeError(`Unknown option "${name}"`);
    if (rule && !obeys(value, rule)) {
      throw new TypeError(
        `Option "${name}" must be ${rule}; got ${typeof value === 'number' ? value : kindOf(value)}`,
      );
    }
    checked[name] = value;
  }
  return checked as Checked;
}

/** For what a rule cannot say about an option's value. */
export function demand(isRight: unknown, name: string, expected: string): void {
  if (!isRight) throw new TypeError(`Option "${name}" must be ${expected}`);
}
