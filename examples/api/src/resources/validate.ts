import { fortune, type Fields, type Store } from './fortune';

export const PLANS = ['Free', 'Starter', 'Team', 'Enterprise'];

function checkText(value: unknown, noun: string, max: number): string | undefined {
  if (typeof value !== 'string' || !value.trim()) return `Enter a ${noun}.`;
  return value.length > max ? `Use at most ${max} characters.` : undefined;
}

/** Gives the problem with each field, if it has one. */
type Rule = (record: Fields, adapter: Store['adapter']) => Promise<Record<string, string | undefined>>;

const RULES: Record<string, Rule> = {
  async application({ id, name, owner_email, plan_name, plan_version }, adapter) {
    const namesakes = await adapter.find('application', null, { match: { name: String(name) } });
    const taken = namesakes.some((other) => other.id !== id);
    return {
      name: checkText(name, 'name', 60) ?? (taken ? 'Another application has this name.' : undefined),
      owner_email: /^[^@\s]+@[^@\s.]+(\.[^@\s.]+)+$/.test(String(owner_email))
        ? undefined
        : 'Enter an address such as owner@example.com.',
      plan_name: PLANS.includes(String(plan_name)) ? undefined : `Choose one of ${PLANS.join(', ')}.`,
      plan_version:
        Number.isInteger(plan_version) && Number(plan_version) >= 1 && Number(plan_version) <= 99
          ? undefined
          : 'Enter a whole number from 1 to 99.',
    };
  },
  todo: async ({ title }) => ({ title: checkText(title, 'title', 200) }),
  post: async ({ title }) => ({ title: checkText(title, 'title', 200) }),
};

/** Throws a 422 that lists every field at fault. */
export async function validate(adapter: Store['adapter'], type: string, record: Fields) {
  const errors = Object.entries((await RULES[type]?.(record, adapter)) ?? {})
    .filter(([, detail]) => detail)
    .map(([field, detail]) => ({
      status: '422',
      code: 'invalid',
      title: 'Invalid attribute',
      detail,
      source: { pointer: `/data/attributes/${field}` },
    }));
  if (errors.length)
    throw Object.assign(new fortune.errors.UnprocessableError('Invalid record.'), { errors });
}
