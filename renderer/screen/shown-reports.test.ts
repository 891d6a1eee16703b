import { expect, it } from 'vitest';
import { ShownReports } from './shown-reports.ts';

function screen() {
  const link = { isUp: true, seconds: 0, sent: [] as string[] };
  const reports = new ShownReports(
    ({ atMs, products }) => link.isUp && link.sent.push(`${products[0]?.key}@${atMs / 1000}`) > 0,
    () => link.seconds * 1000,
  );
  const show = (key: string, seconds: number): void => {
    link.seconds = seconds;
    reports.show([{ key, fields: {}, elements: {} }]);
  };
  const reconnect = (seconds: number): void => {
    Object.assign(link, { isUp: true, seconds, sent: [] });
    reports.connected();
  };
  reconnect(0);
  return { link, show, reconnect };
}

it('reports only changes', () => {
  const { link, show } = screen();
  show('a', 1);
  show('a', 2);
  show('b', 3);
  expect(link.sent).toEqual(['a@1', 'b@3']);
});

it('gives a new connection the last 90 s, the report before, what was missed and the present', () => {
  const { link, show, reconnect } = screen();
  for (const [key, seconds] of Object.entries({ a: 0, b: 10, c: 150, d: 200 })) show(key, seconds);
  link.isUp = false;
  show('e', 500);
  show('f', 900);
  reconnect(1000);
  expect(link.sent).toEqual(['b@10', 'c@150', 'd@200', 'e@500', 'f@900', 'f@1000']);
});
