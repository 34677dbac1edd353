import { render } from '@testing-library/react';
import { createElement, useId, version } from 'react';
import { version as domVersion } from 'react-dom';
import { version as serverVersion } from 'react-dom/server';
import { expect, test } from 'vitest';

test('the suite runs on the version of React that its project names', () => {
  const major = process.env.REACT_MAJOR ?? '19';
  expect([version, domVersion, serverVersion].map((one) => one.split('.')[0])).toEqual([major, major, major]);
});

const isProduction = process.env.NODE_ENV === 'production';

test('it runs on the build that its project names', () => {
  expect(Object.isFrozen(createElement('i'))).toBe(!isProduction);
});

test.skipIf(isProduction)('Testing Library renders with the same copy of React', () => {
  const Probe = () => useId();
  expect(render(<Probe />).container.textContent).not.toBe('');
});
