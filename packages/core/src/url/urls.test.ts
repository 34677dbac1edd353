import { path, urls } from '@x/core';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';

type Paths = Record<'/me' | '/users/{id}' | '/files/{name}.{format}' | '/compare/{ref}/{ref}', object>;
const url = urls<Paths>();

describe('urls', () => {
  it('fills in each name, and gives a plain string', () => {
    expect(url('/me')).toBe('/me');
    expect(url('/users/{id}', { id: 0 })).toBe('/users/0');
    expect(url('/files/{name}.{format}', { name: 'a b', format: 'pdf' })).toBe('/files/a%20b.pdf');
    expect(url('/compare/{ref}/{ref}', { ref: 'a/b' })).toBe('/compare/a%2Fb/a%2Fb');
  });

  it('encodes a value as path does', () => {
    const texts = fc.string({ unit: 'binary', minLength: 3 });
    fc.assert(
      fc.property(texts, (id) => url('/users/{id}', { id }) === path`/users/${id}`),
      { seed: 1 },
    );
  });

  it('takes nothing in a value for a name or a pattern', () => {
    expect(url('/files/{name}.{format}', { name: '{format}', format: '$&' })).toBe(
      '/files/%7Bformat%7D.%24%26',
    );
  });

  it.each([undefined, null, '', '.', '..'])('names the value that is %j, and its path', (id) => {
    expect(() => url('/users/{id}', { id: id as string })).toThrow(
      new TypeError(`urls: the value of {id} in "/users/{id}" is ${JSON.stringify(id)}, which is no segment`),
    );
  });

  it('names the first missing value when none is given, even one that every object inherits', () => {
    const unchecked = url as (path: string, values?: object) => string;
    expect(() => unchecked('/users/{id}')).toThrow('{id} in "/users/{id}" is undefined');
    expect(() => unchecked('/cars/{constructor}', {})).toThrow(
      '{constructor} in "/cars/{constructor}" is undefined',
    );
  });
});
