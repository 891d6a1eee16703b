import { expect, test } from 'vitest';
import { makeFolder } from '../../../e2e/support/project.ts';
import { tokenFor } from './token.ts';

test.each(['127.0.0.1', 'localhost', '::1'])('%s needs no token', async (address) => {
  expect(await tokenFor(address, makeFolder())).toBeUndefined();
});

test.each(['0.0.0.0', '::', 'shop.example'])('%s gets a token that lasts', async (address) => {
  const dir = makeFolder();
  const token = await tokenFor(address, dir);
  expect(token).toMatch(/^[\w-]{32}$/);
  expect(await tokenFor(address, dir)).toBe(token);
  expect(await tokenFor(address, makeFolder())).not.toBe(token);
});
