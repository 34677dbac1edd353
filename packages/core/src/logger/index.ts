import type { PluginFactory } from '../client/context';
import type { Plugin } from '../client/options';
import type { ClientEvent } from '../events/events';
import { checkOptions, FUNCTION } from '../options/check-options';

export interface LoggerOptions {
  /** Gets a line of text and the event, whose `previous` and `data` may be cyclic. @defaultValue `console.log` */
  log?: ((line: string, event: ClientEvent) => void) | undefined;
}

function lineFor({ type, method, url, status, error, delay }: ClientEvent): string {
  const wait = delay === undefined ? '' : `in ${Math.round(delay)} ms`;
  return [`[${type}]`, method, url, status, wait, error && `(${error.message})`].filter(Boolean).join(' ');
}

/** A plugin that prints each event, with the data before and after. */
export function logger(options?: LoggerOptions): Plugin {
  const { log } = checkOptions<LoggerOptions>(options, { log: FUNCTION });
  const factory: PluginFactory = {
    startPlugin(context) {
      // The line is never the first argument, where a `%` in a URL would be read as a format.
      context.listeners.add((event) =>
        log ? log(lineFor(event), event) : console.log('%s', lineFor(event), event),
      );
      return {};
    },
  };
  return factory as unknown as Plugin;
}
