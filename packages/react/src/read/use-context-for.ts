import { contextOf, type Context } from '@x/core/internal';
import { useClient, type ClientOption } from '../provider/client-context';

/** Takes the option `client`, which the core does not know, out of a hook's arguments. */
export function useContextFor(given: unknown[]): Context {
  let client: ClientOption['client'];
  // A read may have one too, which the options replace.
  given.forEach((argument, index) => {
    if (typeof argument !== 'object' || argument === null || !('client' in argument)) return;
    client = (argument as ClientOption).client ?? client;
    given[index] = { ...argument, client: undefined };
  });
  return contextOf(useClient({ client }));
}
