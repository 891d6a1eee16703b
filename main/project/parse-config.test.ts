import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { parseConfig } from './parse-config.ts';
import { settingsSchemaText } from './testing/json-schema.ts';

function parse(settings, screen?, packaged = false) {
  const textOf = (value) => (typeof value === 'string' ? value : JSON.stringify(value));
  return parseConfig({
    dir: '/shop',
    settingsFile: 'vision4k.json',
    settingsText: textOf(settings),
    screen: screen && { file: 'screen.json', text: textOf(screen) },
    packaged,
  });
}

describe('the project file', () => {
  test('needs only a design, and takes comments and trailing commas', () => {
    const { value, diagnostics } = parse('{ // ours\r\n "design": "d.xml", /* last */ }');
    expect(diagnostics).toEqual([]);
    expect(value.settings).toEqual({ design: 'd.xml' });
  });

  test.each([
    ['{\n "design": "a"\n "locale": "da" }', 'project/syntax', 3, 2, /comma/],
    ['{ "design": "media\\d.xml" }', 'project/syntax', 1, 13, /\/ in a path/],
    ['', 'project/syntax', 1, 1, /"design"/],
    ['{}', 'project/missing-setting', 1, 1, /XML file/],
    ['{ "design": "a", "design": "b" }', 'project/repeated-setting', 1, 18, /Remove one/],
    ['{ "design": "a", "version": 2 }', 'project/newer-version', 1, 29, /Upgrade/],
    ['{ "design": "a", "timezone": "UTC" }', 'project/unknown-setting', 1, 18, /"timeZone"/],
    [
      '{ "design": "a", "timeZone": "Europe/Kopenhagen" }',
      'project/unknown-zone',
      1,
      30,
      /Europe\/Copenhagen/,
    ],
    ['{ "design": "a", "locale": "da_DK" }', 'project/unknown-locale', 1, 28, /hyphen/],
    ['{ "design": "a", "slots": { "P": 17 } }', 'project/bad-setting', 1, 34, /double quotes/],
    [
      '{ "design": "a", "slots": { "P": "{KEY}" } }',
      'project/unknown-variable',
      1,
      34,
      /variables/,
    ],
  ])('%j is refused with its place and remedy', (text, code, line, column, remedy) => {
    const { value, diagnostics } = parse(text);
    expect(value).toBeUndefined();
    expect(diagnostics).toMatchObject([{ file: 'vision4k.json', code, line, column }]);
    expect(diagnostics[0].remedy).toMatch(remedy);
  });

  test('reports every wrong setting at once, deep ones too', () => {
    const feed = {
      source: 'a.csv',
      headers: [{ name: 'A', type: 'ScheduleStrat' }],
      fields: { B: { formula: '1', dialekt: 'breece' } },
    };
    const remedies = parse({ design: 'a', sound: 'yes', feed }).diagnostics.map(
      ({ remedy }) => remedy,
    );
    expect(remedies.sort()).toEqual([
      'Did you mean "ScheduleStart"?',
      'Did you mean "dialect"?',
      'Write true or false, without quotes.',
    ]);
  });

  test('a setting like no other is only a warning', () => {
    const { value, diagnostics } = parse({ design: 'a', description: 'Spring' });
    expect(value.settings).toEqual({ design: 'a' });
    expect(diagnostics).toMatchObject([{ severity: 'warning' }]);
  });

  test('no text makes it throw', () => {
    const names = fc.constantFrom('design', 'feed', 'slots', 'tables', 'variables', '__proto__');
    const texts = fc.oneof(
      fc.string(),
      fc.json(),
      fc.dictionary(names, fc.jsonValue()),
      fc.constant('['.repeat(1e5)),
    );
    const answers = fc.property(texts, texts, (project, screen) => {
      const { value, diagnostics } = parse(project, screen);
      return value !== undefined || diagnostics.length > 0;
    });
    fc.assert(answers, { seed: 4, numRuns: 500 });
  });

  test('the committed JSON Schema is current (npm run generate writes it)', async () => {
    await expect(settingsSchemaText()).toMatchFileSnapshot('../../schema/vision4k.schema.json');
  });
});

describe('the per-screen file', () => {
  const chain = {
    design: 'd.xml',
    variables: { STORE: '000' },
    slots: { LEFT: '1', RIGHT: '2' },
    feed: { source: 'https://example.com/{store}/p.csv', fields: { A: "'{STORE}'" } },
  };

  test('sets the name, replaces single slots, and fills variables in as data', () => {
    const screen = { name: 'Store {STORE}', variables: { STORE: '7/&x' }, slots: { RIGHT: '9' } };
    const { settings, screenName } = parse(chain, screen).value;
    expect(screenName).toBe('Store 7/&x');
    expect(settings.slots).toEqual({ LEFT: '1', RIGHT: '9' });
    expect(settings.feed).toEqual({ ...chain.feed, source: 'https://example.com/7%2F%26x/p.csv' });
  });

  test('its faults are placed in it', () => {
    expect(parse(chain, '{\n"sync": 1 }').diagnostics).toMatchObject([
      { file: 'screen.json', line: 2 },
    ]);
  });

  test('only it may lead a package to a file outside the package', () => {
    const escaping = { design: 'd.xml', variables: { UP: '..' }, feed: { source: '{UP}/p.csv' } };
    expect(parse(escaping, undefined, true).diagnostics).toMatchObject([
      { code: 'project/outside-package' },
    ]);
    expect(parse(escaping, { feed: { source: '/drop/p.csv' } }, true).diagnostics).toEqual([]);
  });
});
