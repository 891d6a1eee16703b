import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import type { Diagnostic } from '../diagnostic.ts';
import { type ScheduleReader, scheduleReader } from './read-schedules.ts';
import { isActive, nextBoundaryMs, type ProductSchedules } from './schedule.ts';
import type { HeaderSettings } from './settings.ts';

type Row = Partial<Record<string, string>>;
type Extra = Partial<HeaderSettings>;

const ROW = { file: 'feed.csv', line: 7, column: 1 };

function readerOf(headers: HeaderSettings[], timeZone = 'Europe/Copenhagen'): ScheduleReader {
  return scheduleReader(headers, {
    timeZone,
    locale: 'da-DK',
    placeOf: (path) => ({ file: path.join('.'), line: 1, column: 1 }),
  });
}

function read(headers: HeaderSettings[], row: Row, timeZone?: string): ProductSchedules {
  return readerOf(headers, timeZone).read((name) => row[name], ROW, 0);
}

function pair(extra: Extra = {}, suffix = ''): HeaderSettings[] {
  return [
    { name: `FROM${suffix}`, type: 'ScheduleStart', ...extra },
    { name: `TO${suffix}`, type: 'ScheduleEnd', ...extra },
  ];
}

function range(extra: Extra = {}): HeaderSettings[] {
  return [{ name: 'WHEN', type: 'ScheduleRange', ...extra }];
}

/** One unnamed schedule between two ISO instants; `''` is an open bound. */
function only(start: string, end: string): ProductSchedules {
  const startMs = start === '' ? -Infinity : Date.parse(start);
  const endMs = end === '' ? Infinity : Date.parse(end);
  return { schedules: [{ name: '', startMs, endMs }], diagnostics: [] };
}

function refused(code: string): object {
  return { schedules: [], diagnostics: [{ ...ROW, code: `campaign/${code}` }] };
}

function summary(diagnostics: readonly Diagnostic[]): string[] {
  return diagnostics.map(({ file, severity, code }) => `${file} ${severity} ${code}`);
}

describe('bounds', () => {
  test('a schedule includes its start and excludes its end', () => {
    const schedule = { name: '', startMs: 10, endMs: 20 };
    const instantsMs = [9, 10, 19, 20];
    expect(instantsMs.map((atMs) => isActive(schedule, atMs))).toEqual([false, true, true, false]);
    expect(instantsMs.map((atMs) => nextBoundaryMs([schedule], atMs))).toEqual([
      10,
      20,
      20,
      Infinity,
    ]);
  });

  test.each([
    ['2027-01-10', '2027-01-10T00:00+01:00'],
    ['2027-07-10T08:30:15.25', '2027-07-10T08:30:15.250+02:00'],
    ['2027-07-10 08:30', '2027-07-10T08:30+02:00'],
    ['2027-07-10T08:30:00Z', '2027-07-10T08:30Z'],
    ['2027-07-10T08:30-0800', '2027-07-10T16:30Z'],
    ['2027-07-10 08:30:00 +03', '2027-07-10T05:30Z'],
    ['2027-07-10-05:00', '2027-07-10T05:00Z'],
    ['2027-07-10T24:00:00', '2027-07-11T00:00+02:00'],
  ])('with no format, %s is an XML date in the project’s zone or its own', (FROM, start) => {
    expect(read(pair(), { FROM, TO: '' })).toEqual(only(start, ''));
  });

  test.each([
    '01/02/2024',
    '2027-02-30',
    '2027-07-10T24:01',
    '2027-07-10-10',
    '45000',
    '0000-00-00',
  ])('with no format, %s is no campaign, and the message names "format"', (TO) => {
    const result = read(pair(), { FROM: '2020-01-01', TO });
    expect(result).toMatchObject(refused('bad-date'));
    expect(result.diagnostics[0]?.cause).toContain(`TO "${TO}"`);
    expect(result.diagnostics[0]?.remedy).toContain('"format"');
  });

  test.each<[string, Extra, string, string]>([
    ['a date includes its day', {}, '2027-01-10', '2027-01-11T00:00+01:00'],
    ['a date may exclude its day', { inclusive: false }, '2027-01-10', '2027-01-10T00:00+01:00'],
    ['a written midnight is exact', {}, '2027-01-10T00:00', '2027-01-10T00:00+01:00'],
    ['a month includes its days', { format: 'MMMM yyyy' }, 'maj 2027', '2027-06-01T00:00+02:00'],
    ['a day of 25 hours is whole', {}, '2027-10-31', '2027-11-01T00:00+01:00'],
  ])('as an end, %s', (_, extra, TO, end) => {
    expect(read(pair(extra), { FROM: ' ', TO })).toEqual(only('', end));
  });

  test('two empty bounds are no campaign and no fault', () => {
    expect(read(pair(), { FROM: '', TO: ' ' })).toEqual({ schedules: [], diagnostics: [] });
  });

  test('a missing field is never an open bound', () => {
    expect(read(pair(), { FROM: '2027-01-10' })).toMatchObject(refused('missing-field'));
    expect(read(range(), {})).toMatchObject(refused('missing-field'));
  });

  test('an end before the start is no campaign, even by one day', () => {
    const row = { FROM: '2027-01-10', TO: '2027-01-09' };
    expect(read(pair(), row)).toMatchObject(refused('ends-before-start'));
  });

  test('a campaign may start at noon on its last day', () => {
    expect(read(pair(), { FROM: '2027-01-10T12:00', TO: '2027-01-10' })).toEqual(
      only('2027-01-10T12:00+01:00', '2027-01-11T00:00+01:00'),
    );
  });
});

describe('daylight saving', () => {
  test('a time in the skipped hour moves forward', () => {
    expect(read(pair(), { FROM: '2027-03-28T02:15', TO: '2027-03-28T02:45' })).toEqual(
      only('2027-03-28T03:15+02:00', '2027-03-28T03:45+02:00'),
    );
  });

  test('in the repeated hour a start is the first and an end the second', () => {
    expect(read(pair(), { FROM: '2027-10-31T02:30', TO: '2027-10-31T02:30' })).toEqual(
      only('2027-10-31T02:30+02:00', '2027-10-31T02:30+01:00'),
    );
  });

  test('a whole day ends at the first of two midnights', () => {
    expect(read(pair(), { FROM: '', TO: '2023-11-04' }, 'America/Havana')).toEqual(
      only('', '2023-11-05T00:00-04:00'),
    );
  });

  test.each(['America/Santiago', 'Australia/Lord_Howe', 'Pacific/Auckland'])(
    'every clock reading of a year in %s spans the instant at which it was taken',
    (zone) => {
      const reader = readerOf(pair(), zone);
      const stepMs = 5 * 3_600_000;
      for (let atMs = Date.UTC(2024, 0); atMs < Date.UTC(2025, 0); atMs += stepMs) {
        const text = DateTime.fromMillis(atMs, { zone }).toISO({ includeOffset: false }) ?? '';
        const [schedule] = reader.read(() => text, ROW, 0).schedules;
        expect([schedule?.startMs, schedule?.endMs]).toContain(atMs);
      }
    },
  );
});

describe('ranges', () => {
  test.each<[Extra, string, string, string]>([
    [{}, '2027-01-10T13:00-0800 / 2027-01-12T15:30Z', '2027-01-10T21:00Z', '2027-01-12T15:30Z'],
    [{ format: 'd/M/yyyy' }, '1/2/2027/3/2/2027', '2027-01-31T23:00Z', '2027-02-03T23:00Z'],
    [{ format: 'd/M/yyyy' }, '1/2/2027/', '2027-01-31T23:00Z', ''],
    [{ format: 'd/M/yyyy', inclusive: false }, '/3/2/2027', '', '2027-02-02T23:00Z'],
  ])('with %o, "%s" is start/end', (extra, WHEN, start, end) => {
    expect(read(range(extra), { WHEN })).toEqual(only(start, end));
  });

  test.each(['1/2/2027', '1/2/2027/soon', '1/2/2027 - 3/2/2027'])('"%s" is no range', (WHEN) => {
    expect(read(range({ format: 'd/M/yyyy' }), { WHEN })).toMatchObject(refused('bad-range'));
  });

  test.each(['', '/'])('"%s" is no campaign and no fault', (WHEN) => {
    expect(read(range(), { WHEN })).toEqual({ schedules: [], diagnostics: [] });
  });
});

describe('names', () => {
  const row = { FROM: '2027-01-01', TO: '2027-01-02', FROM2: '2027-02-01', TO2: '2027-02-02' };

  test('headers pair by name, in any order and case', () => {
    const headers: HeaderSettings[] = [
      { name: 'TO2', type: 'ScheduleEnd', schedule: 'Mix' },
      ...pair({ schedule: 'Udsalg' }),
      { name: 'FROM2', type: 'ScheduleStart', schedule: ' MIX ' },
    ];
    expect(read(headers, row, 'UTC').schedules).toEqual([
      { name: 'Mix', startMs: Date.UTC(2027, 1, 1), endMs: Date.UTC(2027, 1, 3) },
      { name: 'Udsalg', startMs: Date.UTC(2027, 0, 1), endMs: Date.UTC(2027, 0, 3) },
    ]);
  });

  test('one name may have several periods, and a fault in one leaves the others', () => {
    const headers = [...pair({ schedule: 'SALE' }), ...pair({ schedule: 'SALE' }, '2')];
    expect(read(headers, row).schedules).toHaveLength(2);
    expect(read(headers, { ...row, TO: '?' }, 'UTC').schedules).toMatchObject([
      { name: 'SALE', startMs: Date.UTC(2027, 1, 1) },
    ]);
  });

  test('a name in square brackets is read from that field', () => {
    const headers = pair({ schedule: '[KIND]' });
    expect(read(headers, { ...row, KIND: ' Easter ' }).schedules).toMatchObject([
      { name: 'Easter' },
    ]);
    expect(read(headers, row)).toMatchObject(refused('missing-field'));
  });

  test('a lone start is open-ended, with a warning', () => {
    const headers = pair().slice(0, 1);
    expect(summary(readerOf(headers).diagnostics)).toEqual(['0 warning campaign/open-schedule']);
    expect(read(headers, row)).toEqual(only('2027-01-01T00:00+01:00', ''));
  });

  test.each(['SALES', undefined])('an end named %s does not leave SALE endless', (schedule) => {
    const headers: HeaderSettings[] = [
      { name: 'FROM', type: 'ScheduleStart', schedule: 'SALE' },
      { name: 'TO', type: 'ScheduleEnd', schedule },
    ];
    expect(summary(readerOf(headers).diagnostics)).toContain('1 error campaign/unpaired-header');
    expect(read(headers, row).schedules).toEqual([]);
  });
});

describe('formats without a year', () => {
  test.each([
    ['dd-MM', '07-06/13-06', '2031-06-13T23:59+02:00', '2031-06-14T00:00+02:00'],
    ['dd-MM', '28-12/03-01', '2028-01-02T12:00+01:00', '2028-01-04T00:00+01:00'],
    ['dd-MM', '28-12/03-01', '2027-12-28T00:00+01:00', '2028-01-04T00:00+01:00'],
    ['dd-MM', '01-02/29-02', '2027-02-10T12:00+01:00', '2027-03-01T00:00+01:00'],
    ['dd-MM', '01-02/29-02', '2028-02-29T12:00+01:00', '2028-03-01T00:00+01:00'],
    ['dd-MM', '01-02/28-02', '2028-02-10T12:00+01:00', '2028-02-29T00:00+01:00'],
    ['dd-MM HH:mm', '01-02 08:00/29-02 20:00', '2027-02-10T12:00+01:00', '2027-03-01T00:00+01:00'],
    ['dd-MM', '01-12/', '2027-12-24T12:00+01:00', '2028-01-01T00:00+01:00'],
    ['MMM', 'Jun/Aug', '2027-08-31T12:00+02:00', '2027-09-01T00:00+02:00'],
    ['HH:mm', '16:00/18:00', '2027-03-28T16:00+02:00', '2027-03-28T18:00+02:00'],
    ['HH:mm', '22:00/06:00', '2027-03-28T00:30+01:00', '2027-03-28T06:00+02:00'],
  ])('under %s, %s is active at %s and ends at %s', (format, WHEN, at, end) => {
    const reader = readerOf(range({ format }));
    const activeAt = (atMs: number): number[] =>
      reader
        .read(() => WHEN, ROW, atMs)
        .schedules.filter((each) => isActive(each, atMs))
        .map(({ endMs }) => endMs);
    expect(activeAt(Date.parse(at))).toEqual([Date.parse(end)]);
    expect(activeAt(Date.parse(end))).toEqual([]);
  });

  test.each(['13-06/07-06', '08-06/07-06'])('%s is a slip, not a year-long sale', (WHEN) => {
    expect(read(range({ format: 'dd-MM' }), { WHEN })).toMatchObject(refused('ends-before-start'));
  });

  test('they get a warning until the header says that it recurs', () => {
    expect(readerOf(range({ format: 'dd-MM' })).diagnostics).toMatchObject([
      { severity: 'warning' },
    ]);
    expect(readerOf(range({ format: 'dd-MM', recurring: true })).diagnostics).toEqual([]);
  });

  test('one does not pair with a whole date', () => {
    const headers: HeaderSettings[] = [
      { name: 'FROM', type: 'ScheduleStart', format: 'HH:mm' },
      { name: 'TO', type: 'ScheduleEnd' },
    ];
    expect(read(headers, { FROM: '08:00', TO: '2027-06-13' })).toMatchObject(
      refused('mixed-formats'),
    );
  });
});

describe('formats', () => {
  test.each(['dd-mm-yyyy', 'DD-MM-yyyy', 'dd-MM-YYYY', 'ddd dd-MM', 'dd', "dd-MM-yyyy 'at"])(
    '%s is an error at its header, whose bound is not taken as open',
    (format) => {
      const headers: HeaderSettings[] = [
        { name: 'FROM', type: 'ScheduleStart' },
        { name: 'TO', type: 'ScheduleEnd', format },
      ];
      expect(summary(readerOf(headers).diagnostics)).toEqual([
        '1.format error campaign/bad-format',
      ]);
      expect(read(headers, { FROM: '2027-01-01', TO: '' }).schedules).toEqual([]);
    },
  );

  test.each(['dd-MM-yyyy hh:mm', "yyyy-MM-ddTHH:mm'Z'"])('%s gets a warning', (format) => {
    expect(summary(readerOf(range({ format })).diagnostics)).toEqual([
      '0.format warning campaign/doubtful-format',
    ]);
  });

  test.each([
    ['dd/MM/yyyy', '2027-01-10', '2027-01-11T00:00+01:00'],
    ['dd/MM/yyyy', '2027-01-10T00:00:00', '2027-01-11T00:00+01:00'],
    ['dd/MM/yyyy HH:mm', '2027-01-10T18:00:00', '2027-01-10T18:00+01:00'],
  ])('under %s, the spreadsheet date %s is read', (format, TO, end) => {
    expect(read(pair({ format }), { FROM: '', TO })).toEqual(only('', end));
  });

  test.each([
    ['yyyy-dd-MM', '2027-01-13'],
    ['dd/MM/yyyy HH:mm', '2027-01-10'],
    ['dd/MM/yyyy HH:mm zzz', '2027-01-10T18:00:00'],
  ])('under %s, the end %s could be misread and is refused', (format, TO) => {
    expect(read(pair({ format }), { FROM: '', TO })).toMatchObject(refused('bad-date'));
  });
});

test('any text gives a schedule that runs forwards, a diagnostic, or is empty', () => {
  const unit = fc.constantFrom('2027-01-10', '1/2/2027', '3/4/2026', 'T10:00', '/', '-', ' ', '9');
  const texts = fc.oneof(fc.string({ unit, maxLength: 5 }), fc.string({ unit: 'binary' }));
  const readers = [range(), range({ format: 'd/M/yyyy' }), pair()].map((each) => readerOf(each));
  fc.assert(
    fc.property(fc.constantFrom(...readers), texts, (reader, text) => {
      const { schedules, diagnostics } = reader.read(() => text, ROW, 0);
      const isEmpty = /^\s*\/?\s*$/.test(text);
      const sound = schedules.filter(({ startMs, endMs }) => startMs <= endMs);
      return isEmpty ? schedules.length === 0 : sound.length + diagnostics.length === 1;
    }),
    { seed: 3, numRuns: 2000, examples: readers.map((reader) => [reader, '1/'.repeat(500_000)]) },
  );
});
