import { type Diagnostic, type Place, type PlaceOf, warning } from '../diagnostic.ts';
import { headerDates } from './header-dates.ts';
import { nameField, pairHeaders } from './pair-headers.ts';
import {
  type Column,
  type Fault,
  type FieldOf,
  missingField,
  quoteField,
  readBounds,
} from './read-bounds.ts';
import type { ProductSchedules, Schedule } from './schedule.ts';
import type { HeaderSettings } from './settings.ts';
import { periodEndMs } from './written-date.ts';
import { type InstantOf, instantsIn } from './zone.ts';

export interface ScheduleOptions {
  /** A valid IANA zone. */
  readonly timeZone: string;
  readonly locale: string | undefined;
  /** Paths start at the array of headers. */
  readonly placeOf: PlaceOf;
}

export interface ScheduleReader {
  /** What is wrong with the headers themselves. */
  readonly diagnostics: readonly Diagnostic[];
  /** `field` gives undefined for a missing or failed field. `place` is the feed's row. */
  read(field: FieldOf, place: Place): ProductSchedules;
}

/** Where one schedule is found in every row. */
interface Source {
  readonly name: string;
  readonly nameField: string | undefined;
  readonly start: Column | undefined;
  readonly end: Column | undefined;
}

/** Compiles a project's headers once, to read the schedules of any number of rows. */
export function scheduleReader(
  headers: readonly HeaderSettings[],
  { timeZone, locale, placeOf }: ScheduleOptions,
): ScheduleReader {
  const { pairings, diagnostics } = pairHeaders(headers, placeOf);
  const columns = headers.map((header, index): Column | undefined => {
    const dates = headerDates(header, locale, placeOf([index, 'format']));
    diagnostics.push(...dates.diagnostics);
    const { name, inclusive = true } = header;
    return dates.value && { name, dates: dates.value, inclusive };
  });
  // A header with an unusable format takes its schedule with it: its bound is not open.
  const sources = pairings
    .filter(({ start, end }) => [start, end].every((at) => at === undefined || columns[at]))
    .map(
      ({ name, start, end }): Source => ({
        name,
        nameField: nameField(name),
        start: start === undefined ? undefined : columns[start],
        end: end === undefined ? undefined : columns[end],
      }),
    );
  const instantOf = instantsIn(timeZone);

  function read(field: FieldOf, place: Place): ProductSchedules {
    const schedules: Schedule[] = [];
    const faults: Diagnostic[] = [];
    for (const source of sources) {
      const found = readSchedule(source, field, instantOf);
      if (found && 'code' in found) {
        const cause = `${found.cause}, so the campaign does not run.`;
        faults.push(warning(place, found.code, cause, found.remedy));
      } else if (found) {
        schedules.push(found);
      }
    }
    return { schedules, diagnostics: faults };
  }
  return { diagnostics, read };
}

function readSchedule(
  source: Source,
  field: FieldOf,
  instantOf: InstantOf,
): Schedule | Fault | undefined {
  const bounds = readBounds(source.start, source.end, field);
  if ('code' in bounds) return bounds;
  const { start, end } = bounds;
  if (!start && !end) return undefined;

  const startMs = start ? instantOf(start, 'first') : -Infinity;
  let endMs = Infinity;
  if (end) {
    const isTime = end.precision === 'time';
    const includesPeriod = !isTime && source.end?.inclusive;
    const wallMs = includesPeriod ? periodEndMs(end) : end.wallMs;
    // A day begins at its first midnight, also where clocks go back and give it two.
    endMs = instantOf({ ...end, wallMs }, isTime ? 'second' : 'first');
    if (includesPeriod ? endMs <= startMs : endMs < startMs) return backwards(source, field);
  }

  if (source.nameField === undefined) return { name: source.name, startMs, endMs };
  const name = field(source.nameField)?.trim();
  return name === undefined ? missingField(source.nameField) : { name, startMs, endMs };
}

function backwards({ start, end }: Source, field: FieldOf): Fault {
  const quoted = [...new Set([start, end])].flatMap((column) =>
    column ? quoteField(column.name, field(column.name) ?? '') : [],
  );
  return {
    code: 'campaign/ends-before-start',
    cause: `The end is before the start (${quoted.join(', ')})`,
    remedy: 'Correct the dates, or the order of day and month in the header’s "format".',
  };
}
