import type { PathValues, TypedUrl } from './openapi';
import { toSegment } from './path';

/** Fills in one of an API's paths. Throws if a value is missing, or is no segment. */
export type UrlBuilder<Paths> = <Path extends keyof Paths>(
  path: Path,
  ...values: PathValues<Paths, Path>
) => TypedUrl<Paths, Path>;

/**
 * Typed URLs for the `paths` that were generated from an OpenAPI document. Each is a string, encoded as by
 * `path`, and types the data, `params`, body and result of whatever it is given to.
 *
 * @example
 * const url = urls<paths>();
 * useData(url('/repos/{owner}/{repo}/issues', { owner, repo }), { params: { state: 'open' } });
 */
export function urls<Paths>(): UrlBuilder<Paths>;
export function urls(): (path: string, values?: Record<string, unknown>) => string {
  return (path, values) =>
    path.replace(/\{([^{}]+)\}/g, (_, name: string) => {
      const value = values?.[name];
      // Every object inherits a function for a name such as `constructor`.
      return toSegment(
        typeof value === 'function' ? undefined : value,
        `urls: the value of {${name}} in "${path}"`,
      );
    });
}
