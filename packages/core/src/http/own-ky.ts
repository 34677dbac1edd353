import type { KyInstance, Options } from 'ky';
import { toError } from '../errors/errors';
import { hrefOf, type Address } from '../url/address';
import { discardBody } from './read-bytes';

/** What a hook of the user's ky threw. It says nothing about the connection. */
export class HookFailure {
  constructor(
    readonly thrown: unknown,
    /** That of the reply which the hook was given, if any. */
    readonly status: number | undefined,
  ) {}
}

export function defaultsOf(instance: KyInstance): Options | undefined {
  let found: Options | undefined;
  try {
    instance.extend((defaults) => ((found = defaults), {}));
  } catch {
    // It is a function that stands in for ky, or a ky too old to show them.
  }
  return found;
}

/** Sends a request through the user's instance of ky 1 or 2, with its retries and time-outs off. */
export async function throughOwnKy(
  instance: KyInstance,
  defaults: Options,
  address: Address,
  request: Options,
): Promise<Response> {
  const options = { ...request, ...('totalTimeout' in defaults && { totalTimeout: false }) };
  // In ky 1 an instance's `searchParams` replace the URL's query. Given as an option, the query joins them.
  if (address.query && defaults.searchParams) {
    options.searchParams = new URLSearchParams(address.query);
    address = { ...address, query: '' };
  }

  // Only by watching `fetch` can its failure be told from a hook's.
  const send = request.fetch ?? fetch;
  let isSent = false;
  let status: number | undefined;
  let refusal: Response | undefined;
  options.fetch = async (sent, init) => {
    isSent = true;
    const response = await send(sent, init);
    status = response.status;
    if (!response.ok && defaults.hooks?.afterResponse?.length) refusal = response.clone();
    return response;
  };
  try {
    return await instance(hrefOf(address), options);
  } catch (thrown) {
    if (isSent && !status) throw thrown;
    // A hook's `ky.retry()` discards the reply, which the client's own renewal and retries go by.
    if (!refusal || toError(thrown).name !== 'ForceRetryError') throw new HookFailure(thrown, status);
    const reply = refusal;
    refusal = undefined;
    return reply;
  } finally {
    if (refusal) discardBody(refusal.body);
  }
}
