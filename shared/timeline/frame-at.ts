import { symbologyOf } from '../design/barcode.ts';
import type { Length } from '../design/value-kinds.ts';
import type { Frame, FrameElement, Size } from './frame.ts';
import { clamp, mixColors, mixNumbers, mixPairs, movedAt } from './interpolate.ts';
import { type Plan, planOf, type TurnPlan } from './plan.ts';
import { type Position, positionAt } from './schedule.ts';
import type { CompiledElement, CompiledState } from './state.ts';
import { stillUntilMs } from './stillness.ts';
import { textStyleAt } from './text-style.ts';
import { entryOf, heldAt } from './timed.ts';
import { playbackAt } from './video-clock.ts';
import { showsItself } from './visibility.ts';

type Parent = Pick<FrameElement, 'x' | 'y' | 'width' | 'height' | 'visible' | 'opacity'>;

/** What all the elements of one frame share. Scales are screen pixels for each design pixel. */
interface Moment {
  readonly plan: Plan;
  readonly turn: TurnPlan;
  readonly position: Position;
  readonly timeMs: number;
  readonly depths: readonly number[];
  readonly scaleX: number;
  readonly scaleY: number;
  readonly scale: number;
}

function pixels(length: Length, parentPx: number, scale: number): number {
  return (length.percent * parentPx) / 100 + length.px * scale;
}

function elementAt(
  moment: Moment,
  element: CompiledElement,
  index: number,
  parent: Parent,
): FrameElement {
  const { plan, turn, position, scaleX, scaleY, scale } = moment;
  const timeMs = position.sequenceTimeMs;
  const part = entryOf(turn.parts, index);
  const { tracks } = part;
  const contentIndex = heldAt(part.contents, timeMs, 0);
  const content = entryOf(element.contents, contentIndex);
  const properties = entryOf(entryOf(plan.properties, index), contentIndex);
  const anchor = movedAt(tracks.anchor, timeMs, properties.anchor, mixPairs);
  const dimensions = movedAt(tracks.dimensions, timeMs, properties.dimensions, mixPairs);
  const opacity = clamp(movedAt(tracks.opacity, timeMs, properties.opacity, mixNumbers), 0, 100);

  const box = {
    id: element.id,
    x: parent.x + pixels(anchor[0], parent.width, scaleX),
    y: parent.y + pixels(anchor[1], parent.height, scaleY),
    width: Math.max(0, pixels(dimensions[0], parent.width, scaleX)),
    height: Math.max(0, pixels(dimensions[1], parent.height, scaleY)),
    visible: parent.visible && showsItself(element, part, content, timeMs),
    opacity: (opacity * parent.opacity) / 100,
    depth: entryOf(moment.depths, index),
    cornerRadius: properties.cornerradius * scale,
    value: content.value,
    product: content.product,
  };

  // Extending the box in place is several times faster than spreading it into a new object.
  const { type } = element;
  if (type === 'canvas' || type === 'text') {
    const background = movedAt(tracks.background, timeMs, properties.background, mixColors);
    if (type === 'canvas') return Object.assign(box, { type, background });
    const textStyle = textStyleAt(properties, tracks, timeMs, scale, turn.textStyles[index]);
    turn.textStyles[index] = textStyle;
    return Object.assign(box, { type, background, textStyle });
  }
  if (type !== 'image' && type !== 'video') {
    return Object.assign(box, { type, symbology: content.symbology ?? symbologyOf(type) });
  }
  const picture = { medium: content.medium ?? null, fit: properties.fit };
  if (type === 'image') return Object.assign(box, { type }, picture);
  const clock = plan.videoClocks[index] ?? [];
  const playback = playbackAt(
    clock,
    plan.schedule,
    position,
    moment.timeMs,
    content.medium?.durationMs,
  );
  return Object.assign(box, { type, continuous: part.playback === undefined }, picture, playback);
}

/**
 * Everything on screen at `listTimeMs` from the top of the list. The cost does not depend on the
 * time. `size` is the upright canvas in screen pixels.
 */
export function frameAt(
  state: CompiledState,
  listTimeMs: number,
  size: Size = state.canvas,
): Frame {
  const timeMs = Math.max(0, listTimeMs);
  const plan = planOf(state);
  const position = positionAt(plan.schedule, timeMs);
  const turn = entryOf(plan.turns, position.turn);
  const scaleX = size.width / state.canvas.width;
  const scaleY = size.height / state.canvas.height;
  const depths = turn.depthsAt(position.sequenceTimeMs);
  const moment = {
    plan,
    turn,
    position,
    timeMs,
    depths,
    scaleX,
    scaleY,
    scale: Math.min(scaleX, scaleY),
  };

  const screen = {
    x: 0,
    y: 0,
    width: size.width,
    height: size.height,
    visible: true,
    opacity: 100,
  };
  const elements: FrameElement[] = [];
  for (const element of state.elements) {
    const parent = element.parent === null ? screen : entryOf(elements, element.parent);
    elements.push(elementAt(moment, element, elements.length, parent));
  }
  return {
    sequence: entryOf(plan.schedule.turns, position.turn).sequence.index,
    sequenceTimeMs: position.sequenceTimeMs,
    elements,
    stillUntilMs: stillUntilMs(plan.schedule, position, turn.activity, timeMs),
  };
}
