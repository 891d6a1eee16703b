import { expect, it } from 'vitest';
import { NO_HISTORY, record, redone, undone } from './history.ts';

const texts = (design: string) => ({ design, settings: '' });

it('undoes typing in one step, but not across a pause or another kind of edit', () => {
  let history = record(NO_HISTORY, texts(''), 0, 'typing');
  history = record(history, texts('a'), 900, 'typing');
  history = record(history, texts('ab'), 2000, 'typing');
  history = record(history, texts('abc'), 2001);
  history = record(history, texts('abcd'), 2002);
  expect(history.past.map(({ design }) => design)).toEqual(['', 'ab', 'abc', 'abcd']);
});

it('redoes what was undone, until something else is edited', () => {
  const back = undone(record(NO_HISTORY, texts('old'), 0), texts('new'));
  expect(back?.texts).toEqual(texts('old'));
  const history = back?.history ?? NO_HISTORY;
  expect(redone(history, texts('old'))?.texts).toEqual(texts('new'));
  expect(redone(record(history, texts('old'), 1), texts('other'))).toBeUndefined();
});
