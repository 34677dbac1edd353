import { report, type Events } from './events';

type ArgumentsOf<Hook> = Hook extends (...values: infer Values) => unknown ? Values : never;

/**
 * Calls a hook of every plugin, and gives what they returned. One that throws stops no other.
 * Hooks run in the middle of a change, so they take note of it and act later.
 */
export function tellPlugins<Hooks, Name extends keyof Hooks>(
  events: Events & { plugins: Hooks[] },
  name: Name,
  ...values: ArgumentsOf<Hooks[Name]>
): unknown[] {
  return events.plugins.map((plugin) => {
    try {
      return (plugin[name] as ((...given: unknown[]) => unknown) | undefined)?.(...values);
    } catch (error) {
      return report(events, error);
    }
  });
}
