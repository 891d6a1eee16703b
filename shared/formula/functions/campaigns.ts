import { isActive, type Schedule } from '../../campaign/schedule.ts';
import { foldName } from '../../names.ts';
import type { Scope } from '../context.ts';
import { define } from '../registry/function.ts';
import { optional, text } from '../registry/parameters.ts';

function schedulesNamed(name: string | undefined, scope: Scope): readonly Schedule[] {
  const schedules = scope.schedules();
  if (name === undefined) return schedules;
  return schedules.filter((schedule) => foldName(schedule.name) === foldName(name));
}

export const CAMPAIGNS = [
  define({
    name: 'INSCHEDULE',
    parameters: [optional(text('schedule'))],
    description:
      'Whether the named schedule is active for this product; without a name, whether any is.',
    examples: [
      ["IF(INSCHEDULE('sale'), 'SALE', 'NORMAL')", 'SALE'],
      ["INSCHEDULE('Easter')", 'false'],
      ['INSCHEDULE()', 'true'],
    ],
    uses: 'schedules',
    body: ([name], { scope }) =>
      schedulesNamed(name, scope).some((each) => isActive(each, scope.atMs)),
  }),
];
