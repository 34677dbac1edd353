import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { hrefOf, resolveUrl } from './address';

const BASE = 'https://api.example.com/v1/users?page=1';

function byPlatform(url) {
  if (!URL.canParse(url, BASE)) return undefined;
  const address = new URL(url, BASE);
  address.hash = '';
  return address;
}

describe('resolving a URL', () => {
  it.each([
    '',
    '?page=2',
    '#top',
    'next',
    './a/../b/.',
    '../../../a',
    '/users/@alice',
    '/slots/10:30',
    '/a/%2e%2E/b',
    '//other.example/a',
    '/\\other.example',
    'https:next',
    'http:other.example',
    'HTTPS://API.Example.com:443',
    'https://api.example.com:8443?a',
    'https://other.example/@api.example.com/',
    'https://api.example.com@other.example/',
    'https://a@b@other.example/',
    'https://other.example\\@api.example.com/',
    'https://bücher.example/é',
    'http://[::1]:80/',
    'http://127.1/',
    ' ht\ttps://other.example',
    'capacitor://localhost/a',
    'data:,1',
    'https://',
    'https://a b/',
    'https://a:99999/',
  ])("agrees with the platform's parser on %j", (url) => {
    const address = resolveUrl(url, resolveUrl(BASE));
    expect(address && hrefOf(address)).toBe(byPlatform(url)?.href);
  });

  it('finds the host and the path that the platform would ask, in any text', () => {
    const pieces = [
      'https:',
      'http:',
      '/',
      '//',
      '\\',
      '@',
      ':',
      '443',
      '?',
      '#',
      '.',
      '..',
      '%2e',
      'a',
      'api.example.com',
      '\t',
      ' ',
      '\0',
    ];
    const property = fc.property(fc.array(fc.constantFrom(...pieces), { maxLength: 8 }), (parts) => {
      const expected = byPlatform(parts.join(''));
      fc.pre(/^https?:$/.test(expected?.protocol));
      const address = resolveUrl(parts.join(''), resolveUrl(BASE));
      const sent = new URL(hrefOf(address));
      expect([address.host, sent.host, sent.pathname]).toEqual([
        expected.host,
        expected.host,
        expected.pathname,
      ]);
    });
    fc.assert(property, { seed: 1, numRuns: 5000 });
  });
});
