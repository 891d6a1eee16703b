import type { Context } from '../context.ts';
import {
  asMoment,
  asNumber,
  isBlank,
  refuseNumber,
  toBoolean,
  toMoment,
  toText,
  writtenText,
} from './convert.ts';
import { settled } from './decimal.ts';
import { Moment, SECOND_MS, watch, watchFor } from './moment.ts';
import { readDecimal } from './read-price.ts';
import { Cell, type Value } from './value.ts';

const SEPARATED_DIGITS = /^\s*[-+]?\d[\d.,]*\s*$/;

/** Whether a person would take it for a number, as they would `19,95`, valid here or not. */
function looksNumeric(value: Value, context: Context): boolean {
  return SEPARATED_DIGITS.test(writtenText(value) ?? '') || asNumber(value, context) !== undefined;
}

function compareMoments(left: Moment, right: Moment, { scope }: Context): number {
  if (left.isLive && right.isLive) {
    watch(left, 'hour', scope);
  } else {
    const [live, fixed] = left.isLive ? [left, right] : [right, left];
    // The clock first equals the other date, and a second later has passed it.
    watchFor(live, fixed.time, scope);
    watchFor(live, fixed.time.plus(SECOND_MS).startOf('second'), scope);
  }
  return Math.sign(left.time.toMillis() - right.time.toMillis());
}

function compareNumbers(left: Value, right: Value, context: Context): number | undefined {
  const leftNumber = asNumber(left, context);
  const rightNumber = leftNumber && asNumber(right, context);
  return leftNumber && rightNumber && settled(leftNumber).cmp(settled(rightNumber));
}

function refuseNonNumber(left: Value, right: Value, context: Context): never {
  return refuseNumber(asNumber(left, context) === undefined ? left : right, context);
}

/** Whether two different texts are one amount, as `19,90` and `19.9` are. */
function isRespelling(left: string, right: string): boolean {
  const [first, second] = [readDecimal(left), readDecimal(right)];
  return left !== right && !!first && !!second && first.number.eq(second.number);
}

/** What an export has in place of a price: nothing, `-` or `N/A`. */
function isPlaceholder(value: Value): boolean {
  return isBlank(value) || (value instanceof Cell && !/\d/.test(value.text));
}

/** Numbers and dates by value, all else by exact text. */
export function equals(left: Value, right: Value, context: Context): boolean {
  const order = compareNumbers(left, right, context);
  if (order !== undefined) return order === 0;
  if (left instanceof Moment || right instanceof Moment) {
    const [leftMoment, rightMoment] = [asMoment(left, context), asMoment(right, context)];
    return !!leftMoment && !!rightMoment && compareMoments(leftMoment, rightMoment, context) === 0;
  }
  if (typeof left === 'boolean' || typeof right === 'boolean') {
    return toBoolean(left, context) === toBoolean(right, context);
  }
  // `0,00` against 0 or '0' must not quietly come out as different.
  if (looksNumeric(left, context) && looksNumeric(right, context)) {
    const [leftText, rightText] = [writtenText(left), writtenText(right)];
    if (leftText === undefined || rightText === undefined || isRespelling(leftText, rightText)) {
      refuseNonNumber(left, right, context);
    }
  }
  return toText(left, context) === toText(right, context);
}

/** -1, 0 or 1. Texts sort by character, but `9,95` or a missing price against `19,95` fails. */
export function compare(left: Value, right: Value, context: Context): number {
  const order = compareNumbers(left, right, context);
  if (order !== undefined) return order;
  if (left instanceof Moment || right instanceof Moment) {
    return compareMoments(toMoment(left, context), toMoment(right, context), context);
  }
  const [leftText, rightText] = [writtenText(left), writtenText(right)];
  if (leftText === undefined || rightText === undefined)
    return refuseNonNumber(left, right, context);

  const leftMoment = asMoment(left, context);
  const rightMoment = leftMoment && asMoment(right, context);
  if (leftMoment && rightMoment) return compareMoments(leftMoment, rightMoment, context);
  const amounts = [leftText, rightText].filter(looksLikeAmount).length;
  if (amounts === 2 || (amounts === 1 && (isPlaceholder(left) || isPlaceholder(right)))) {
    refuseNonNumber(left, right, context);
  }
  return leftText < rightText ? -1 : Number(leftText > rightText);
}

const AMOUNT = /^(?:\p{Sc}|kr\.?|[A-Z]{3} )? ?[-+]?\d[\d.,' ]{0,40}(?:-|\p{Sc}|kr\.?| [A-Z]{3})?$/u;

/** A number or a price, such as `19,95 kr.`: never to be sorted or joined as if it were words. */
export function looksLikeAmount(text: string): boolean {
  return AMOUNT.test(text.trim());
}
