import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { compileDateFormat, type DateFormat } from './date-format.ts';

function compiled(format: string, locale?: string): DateFormat {
  const result = compileDateFormat(format, locale);
  if ('cause' in result) throw new Error(`${format} ${result.cause}`);
  return result;
}

/** The instant that a text names, taking one without an offset as UTC. */
function instantMs(format: DateFormat, text: string): number | undefined {
  const date = format.parse(text);
  return date && date.wallMs - (date.offsetMinutes ?? 0) * 60_000;
}

describe('reading', () => {
  test.each([
    ['d/M/yyyy', '7/3/2027', '2027-03-07'],
    ['d/M/yyyy', ' 07/03/2027 ', '2027-03-07'],
    ['ddMMyy', '311249', '2049-12-31'],
    ['ddMMyy', '010150', '1950-01-01'],
    ['d.M.y', '7.3.7', '2007-03-07'],
    ['d.M.yyy', '7.3.2027', '2027-03-07'],
    ['d.M.yyyyy', '7.3.02027', '2027-03-07'],
    ['yyyy-MM-dd', '0099-03-07', '0099-03-07'],
    ['dddd d MMMM yyyy g', 'SUNDAY 7 march 2027 A.D.', '2027-03-07'],
    ['ddd, d MMM yyyy', 'Sun., 7 Mar. 2027', '2027-03-07'],
    ['MMMM yyyy', 'March 2027', '2027-03-01'],
    ['yyyyMMdd h:mm tt', '20270307 12:05 AM', '2027-03-07T00:05Z'],
    ['yyyyMMdd h:mm tt', '20270307 12:05\u202fpm', '2027-03-07T12:05Z'],
    ['yyyyMMdd ht', '20270307 7P', '2027-03-07T19:00Z'],
    ['yyyyMMdd hh:mm', '20270307 12:05', '2027-03-07T00:05Z'],
    ['yyyyMMdd H:m:s.ffff', '20270307 1:2:3.9999', '2027-03-07T01:02:03.999Z'],
    ['yyyyMMdd HHmmss.FFF', '20270307 010203.5', '2027-03-07T01:02:03.500Z'],
    ['yyyyMMdd HHmmss.FFF', '20270307 010203', '2027-03-07T01:02:03Z'],
    ['yyyyMMdd HHz', '20270307 10+2', '2027-03-07T08:00Z'],
    ['yyyyMMdd HHzz', '20270307 10-02', '2027-03-07T12:00Z'],
    ['yyyyMMdd HHzzz', '20270307 10-0330', '2027-03-07T13:30Z'],
    ['yyyyMMdd HH GMTzzz', '20270307 10 GMT+01:00', '2027-03-07T09:00Z'],
    ['yyyyMMdd HHK', '20270307 10+05:30', '2027-03-07T04:30Z'],
    [`'days' d "M's" M \\y %y`, "days 7 M's 3 y 27", '2027-03-07'],
    ['(yyyy)[MM]*dd', '(2027)[03]*07', '2027-03-07'],
    ['G', '03/07/2027 10:20:30', '2027-03-07T10:20:30Z'],
    ['R', 'Sun, 07 Mar 2027 10:20:30 GMT', '2027-03-07T10:20:30Z'],
  ])('%s reads "%s"', (format, text, expected) => {
    expect(instantMs(compiled(format), text)).toBe(Date.parse(expected));
  });

  test.each([
    ['a day that the month lacks', 'dd-MM-yyyy', '29-02-2027'],
    ['one digit where two are asked for', 'dd-MM-yyyy', '7-03-2027'],
    ['a short year where four digits are asked for', 'dd-MM-yyyy', '07-03-27'],
    ['text left over', 'dd-MM-yy', '07-03-2027'],
    ['another separator', 'dd-MM-yyyy', '07/03/2027'],
    ['the wrong weekday', 'ddd dd-MM-yyyy', 'Mon 07-03-2027'],
    ['two different months', 'dd MM MMM yyyy', '07 03 Apr 2027'],
    ['hour 24', 'yyyyMMdd HH', '20270307 24'],
    ['hour 13 on a 12-hour clock', 'yyyyMMdd hh tt', '20270307 13 PM'],
    ['an evening hour marked AM', 'yyyyMMdd HH tt', '20270307 19 AM'],
    ['an offset beyond 14 hours', 'yyyyMMdd HHzzz', '20270307 10+14:01'],
    ['a date with no year', 'dd-MM', '07-03'],
  ])('refuses %s', (_, format, text) => {
    expect(compiled(format).parse(text)).toBeUndefined();
  });

  test.each([
    ['da-DK', 'dddd d. MMMM yyyy', 'søndag 7. marts 2027'],
    ['da-DK', 'd. MMM yyyy', '7. mar. 2027'],
    ['da-DK', 'd. MMM yyyy', '7. MAR 2027'],
    ['da-DK', 'd MMM. yyyy', '7 mar. 2027'],
    ['da-DK', 'ddd d MMMM yyyy', 'Sun 7 March 2027'],
    ['da-DK', 'dd/MM/yyyy', '07/03/2027'],
    ['de-DE', 'dd/MM/yyyy', '07.03.2027'],
    ['de-DE', 'd. MMMM yyyy', '7. MÄRZ 2027'],
    ['pl-PL', 'd MMMM yyyy', '7 marca 2027'],
    ['pl-PL', 'd MMMM yyyy', '7 marzec 2027'],
    ['ru-RU', 'd MMMM yyyy', '7 марта 2027'],
    ['en-GB', 'd', '07/03/2027'],
    ['en-US', 'd', '3/7/2027'],
  ])('in %s, %s reads "%s"', (locale, format, text) => {
    expect(instantMs(compiled(format, locale), text)).toBe(Date.parse('2027-03-07'));
  });

  test('only an offset in the text, or an unquoted Z, fixes the zone', () => {
    expect(compiled('yyyy HHK').parse('2027 10')?.offsetMinutes).toBeUndefined();
    expect(compiled("yyyy HH'Z'").parse('2027 10Z')?.offsetMinutes).toBeUndefined();
    expect(compiled('yyyy HHK').parse('2027 10Z')?.offsetMinutes).toBe(0);
    expect(compiled('yyyy HHZ').parse('2027 10Z')?.offsetMinutes).toBe(0);
  });

  test('a missing year or date is today’s, when today is given', () => {
    const todayMs = Date.parse('2027-03-07T15:00Z');
    expect(compiled('d/M').parse('1/5', todayMs)?.wallMs).toBe(Date.parse('2027-05-01'));
    expect(compiled('t').parse('08:30', todayMs)?.wallMs).toBe(Date.parse('2027-03-07T08:30Z'));
  });
});

describe('writing', () => {
  const atMs = Date.parse('2007-03-04T17:06:09.050+05:30');

  test.each([
    ['d dd ddd dddd', '4 04 Sun Sunday'],
    ['M MM MMM MMMM', '3 03 Mar March'],
    ['y yy yyy yyyy yyyyy g', '7 07 2007 2007 02007 A.D.'],
    ['h hh H HH m mm s ss t tt', '5 05 17 17 6 06 9 09 P PM'],
    ['f ff fffffff', '0 05 0500000'],
    ['s.F s.FFFF', '9 9.05'],
    ['z zz zzz K', '+5 +05 +05:30 +05:30'],
    ['%d', '4'],
    [`'d' "M" \\y`, 'd M y'],
    ['d', '03/04/2007'],
    ['D', 'Sunday, 04 March 2007'],
    ['f', 'Sunday, 04 March 2007 17:06'],
    ['F', 'Sunday, 04 March 2007 17:06:09'],
    ['g', '03/04/2007 17:06'],
    ['M', 'March 04'],
    ['O', '2007-03-04T17:06:09.0500000+05:30'],
    ['R', 'Sun, 04 Mar 2007 11:36:09 GMT'],
    ['s', '2007-03-04T17:06:09'],
    ['T', '17:06:09'],
    ['u', '2007-03-04 11:36:09Z'],
    ['U', 'Sunday, 04 March 2007 11:36:09'],
    ['Y', '2007 March'],
  ])('%s writes "%s"', (format, expected) => {
    expect(compiled(format).write(atMs, 330)).toBe(expected);
  });

  test.each([
    ['pl-PL', 'MMMM yyyy', 'marzec 2007'],
    ['pl-PL', 'd MMMM yyyy', '4 marca 2007'],
    ['de-DE', 'dd/MM/yyyy', '04.03.2007'],
    ['de-DE', 'D', 'Sonntag, 4. März 2007'],
    ['en-US', 'g', '3/4/2007 5:06 PM'],
    ['da-DK', 'R', 'Sun, 04 Mar 2007 11:36:09 GMT'],
  ])('in %s, %s writes "%s"', (locale, format, expected) => {
    expect(compiled(format, locale).write(atMs, 330)).toBe(expected);
  });
});

test.each([
  ["dd 'of MMMM", undefined, "never closes its '"],
  ['yyyy\\', undefined, 'backslash'],
  ['yyyy%%', undefined, '%'],
  ['ss.ffffffff', undefined, '8 digits'],
  ['H', undefined, 'not a standard format'],
  ['yyyy', 'no_such', 'unknown locale'],
])('the format %s in locale %s is refused with its cause', (format, locale, cause) => {
  expect(compileDateFormat(format, locale)).toMatchObject({
    cause: expect.stringContaining(cause),
  });
});

describe('for any input', () => {
  const locales = fc.constantFrom(undefined, 'da', 'de', 'el', 'es', 'fi', 'fr', 'ja', 'pl', 'tr');

  test('what is written reads back as the same instant', () => {
    const pieces = fc.tuple(
      fc.constantFrom('yyy', 'yyyy', 'yyyyy', 'yyyy g'),
      fc.constantFrom('M', 'MM', 'MMM', 'MMM.', 'MMMM'),
      fc.constantFrom('d', 'dd', 'ddd d', 'dddd dd'),
      fc.constantFrom('H:m', 'HH:mm', 'h:mm tt', 'tt hh:m'),
      fc.constantFrom('s.fff', 'ss.FFFFFFF', 'ss.fffff'),
      fc.constantFrom('zzz', 'K'),
    );
    const formats = fc.oneof(
      fc.constant('O'),
      pieces.chain((all) => fc.shuffledSubarray(all, { minLength: 6 })).map((all) => all.join(' ')),
    );
    const instants = fc.integer({ min: Date.parse('0100-01-02'), max: Date.parse('9999-12-30') });
    const offsets = fc.integer({ min: -840, max: 840 });
    fc.assert(
      fc.property(formats, locales, instants, offsets, (pattern, locale, atMs, offsetMinutes) => {
        const format = compiled(pattern, locale);
        expect(instantMs(format, format.write(atMs, offsetMinutes))).toBe(atMs);
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  test('a format is compiled or refused, and a text is a real date or refused', () => {
    const unit = fc.constantFrom(...'ddfFghHKmMMstyyzZ:/%\\\'". 0123+-([*😀');
    const texts = fc.string({ unit, maxLength: 16 });
    fc.assert(
      fc.property(texts, locales, texts, (pattern, locale, text) => {
        const format = compileDateFormat(pattern, locale);
        if ('cause' in format) return format.remedy !== '';
        const dates = [text, format.write(1e12, 60)].map((each) => format.parse(each, 0));
        return dates.every((date) => date === undefined || Number.isInteger(date.wallMs));
      }),
      { seed: 2, numRuns: 3000 },
    );
  });
});
