import type { ScheduleReader } from '../campaign/read-schedules.ts';
import { isActive, nextBoundaryMs, type Schedule } from '../campaign/schedule.ts';
import type { Diagnostic } from '../diagnostic.ts';
import { type Context, contextFor, type Environment, type Scope } from '../formula/context.ts';
import { DIALECTS } from '../formula/dialects/dialects.ts';
import { attempt, Failure, fail } from '../formula/failure.ts';
import { toText } from '../formula/values/convert.ts';
import { padded } from '../formula/values/decimal.ts';
import { Moment, watch } from '../formula/values/moment.ts';
import { Cell, Padded, type Value } from '../formula/values/value.ts';
import { type ComputedField, carries, diagnosticOf } from './computed-field.ts';
import type { FieldPlan } from './field-plan.ts';
import type { Gatherings, Validity } from './gatherings.ts';
import type { Product } from './product.ts';
import type { ProductTable } from './table.ts';

/** What the products of one catalog share. */
export interface Feedwide {
  readonly table: ProductTable;
  readonly plan: FieldPlan;
  readonly environment: Environment;
  readonly schedules: ScheduleReader;
  readonly gatherings: Gatherings;
}

/** What came of one computed field for one product. */
export interface Outcome {
  readonly value: Value | Failure;
  readonly warnings: readonly Failure[];
}

const FAILED_FIELD = 'failed-field';

/** One row at one instant: a product to its readers, and a scope to its formulas. */
export class RowScope implements Product, Scope {
  readonly environment: Environment;
  readonly atMs: number;
  private readonly feed: Feedwide;
  private readonly row: number;
  /** Present only during the pass over all rows in order. */
  private readonly carriedVariables: Map<string, Value> | undefined;
  private readonly outcomes: (Outcome | undefined)[] = [];
  private readonly found: Diagnostic[] = [];
  private warnings: Failure[] = [];
  private rowCells: readonly string[] | undefined;
  private rowSchedules: readonly Schedule[] | undefined;
  private changeMs = Infinity;
  private isTimed = false;

  constructor(feed: Feedwide, row: number, atMs: number, carried?: Map<string, Value>) {
    this.feed = feed;
    this.environment = feed.environment;
    this.row = row;
    this.atMs = atMs;
    this.carriedVariables = carried;
  }

  get key(): string {
    return this.feed.table.keyAt(this.row);
  }

  field(name: string): string | undefined {
    const slot = this.feed.plan.slotOf(name);
    if (slot === undefined) return undefined;
    const index = slot - this.feed.plan.columnCount;
    const text = index < 0 ? (this.cells()[slot] ?? '') : this.textOf(index);
    return text instanceof Failure ? undefined : text;
  }

  campaigns(): readonly string[] {
    const active = this.schedules().filter((schedule) => isActive(schedule, this.atMs));
    return [...new Set(active.map(({ name }) => name))];
  }

  diagnostics(): readonly Diagnostic[] {
    return [...this.found];
  }

  nextChangeMs(): number {
    return this.changeMs;
  }

  cells(): readonly string[] {
    this.rowCells ??= this.feed.table.cellsAt(this.row);
    return this.rowCells;
  }

  valueAt(slot: number): Value {
    const index = slot - this.feed.plan.columnCount;
    if (index < 0) return new Cell(this.cells()[slot] ?? '');
    const { value } = this.outcomeOf(index);
    if (!(value instanceof Failure)) return value;
    const isPassedOn = value.kind === FAILED_FIELD;
    const cause = `The field "${this.computedAt(index).name}" has no value. ${value.cause}`;
    return fail(FAILED_FIELD, isPassedOn ? value.cause : cause, value.remedy);
  }

  schedules(): readonly Schedule[] {
    if (this.rowSchedules === undefined) {
      const { table, schedules: reader } = this.feed;
      const read = reader.read((name) => this.headerText(name), table.placeOf(this.row), this.atMs);
      this.rowSchedules = read.schedules;
      this.found.push(...read.diagnostics);
      this.changesAt(nextBoundaryMs(this.rowSchedules, this.atMs));
    }
    return this.rowSchedules;
  }

  changesAt(atMs: number): void {
    this.isTimed = true;
    if (atMs > this.atMs && atMs < this.changeMs) this.changeMs = atMs;
  }

  warn(doubt: Failure): void {
    this.warnings.push(doubt);
  }

  carried(): Map<string, Value> {
    return (
      this.carriedVariables ??
      fail(
        'bad-argument',
        'GET_VAR and SET_VAR cannot be used here.',
        'Give them a field of their own.',
      )
    );
  }

  acrossRows<T>(site: object, gather: (rows: Iterable<Scope>) => T): T {
    return this.gatherOnce(site, gather);
  }

  /** A computed field as it is shown. */
  textOf(index: number): string | Failure {
    const { value } = this.outcomeOf(index);
    if (value instanceof Failure) return value;
    const field = this.computedAt(index);
    const text = attempt(() => toText(value, this.contextOf(field)));
    if (text instanceof Failure) this.found.push(diagnosticOf(field, text, this.key));
    return text;
  }

  outcomeOf(index: number): Outcome {
    const known = this.outcomes[index];
    if (known) return known;
    const field = this.computedAt(index);
    const outcome =
      carries(field) && !this.carriedVariables ? this.fromPass(index) : this.evaluate(field);
    this.outcomes[index] = outcome;

    const { value, warnings } = outcome;
    for (const doubt of warnings) {
      this.found.push({ ...diagnosticOf(field, doubt, this.key), severity: 'warning' });
    }
    // A field that this one uses has reported its own failure, unless that was in the pass.
    if (value instanceof Failure && (value.kind !== FAILED_FIELD || carries(field))) {
      this.found.push(diagnosticOf(field, value, value === field.compiled ? undefined : this.key));
    }
    return outcome;
  }

  private computedAt(index: number): ComputedField {
    const field = this.feed.plan.computed[index];
    if (field === undefined) throw new Error(`There is no computed field ${index}.`);
    return field;
  }

  private contextOf(field: ComputedField): Context {
    return contextFor(this, DIALECTS[field.dialect], field.name);
  }

  private evaluate(field: ComputedField): Outcome {
    const { compiled } = field;
    if (compiled instanceof Failure) return { value: compiled, warnings: [] };
    const outer = this.warnings;
    const warnings: Failure[] = [];
    this.warnings = warnings;
    const context = this.contextOf(field);
    const value = attempt(() => asField(compiled.read(context), context));
    this.warnings = outer;
    return { value, warnings };
  }

  /** A date that a formula gives reaches a header as an XML date, whatever its dialect shows. */
  private headerText(name: string): string | undefined {
    const index = (this.feed.plan.slotOf(name) ?? 0) - this.feed.plan.columnCount;
    const value = index < 0 ? undefined : this.outcomeOf(index).value;
    if (!(value instanceof Moment)) return this.field(name);
    const time = watch(value, 'second', this);
    return (value.hasTime ? time.toISO() : time.toISODate()) ?? undefined;
  }

  /** Fields that carry variables from row to row are all worked out in one pass, in the feed's order. */
  private fromPass(index: number): Outcome {
    const { plan } = this.feed;
    const gather = (rows: Iterable<RowScope>): (Outcome | undefined)[][] =>
      Array.from(rows, (row) =>
        plan.computed.map((field, at) => (carries(field) ? row.outcomeOf(at) : undefined)),
      );
    const rows = attempt(() => this.gatherOnce(plan, gather, new Map()));
    if (rows instanceof Failure) return { value: rows, warnings: [] };
    return rows[this.row]?.[index] ?? { value: '', warnings: [] };
  }

  private gatherOnce<T>(
    site: object,
    gather: (rows: Iterable<RowScope>) => T,
    carried?: Map<string, Value>,
  ): T {
    const { result, isTimed, untilMs } = this.feed.gatherings.at(site, this.atMs, (validity) =>
      gather(this.allRows(validity, carried)),
    );
    if (isTimed) this.changesAt(untilMs);
    if (result instanceof Failure) throw result;
    return result;
  }

  /** Narrows `validity` by whatever is read from each row. */
  private *allRows(validity: Validity, carried?: Map<string, Value>): Generator<RowScope> {
    for (let row = 0; row < this.feed.table.size; row++) {
      const scope = new RowScope(this.feed, row, this.atMs, carried);
      try {
        yield scope;
      } finally {
        validity.isTimed ||= scope.isTimed;
        validity.untilMs = Math.min(validity.untilMs, scope.changeMs);
      }
    }
  }
}

/** To other formulas, a computed text is like a column, and a number is what is shown of it. */
function asField(value: Value, context: Context): Value {
  if (value instanceof Padded) return padded(value.number, value.decimals);
  const isText = typeof value === 'string' || typeof value === 'boolean';
  return isText ? new Cell(toText(value, context)) : value;
}
