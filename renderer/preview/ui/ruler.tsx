import type { VNode } from 'preact';
import { scrub } from './follow-pointer.ts';
import { percent } from './layout.tsx';

export interface Tick {
  readonly share: number;
  readonly label: string;
}

interface RulerProps {
  readonly label: string;
  readonly ticks: readonly Tick[];
  /** Where its needle is, from 0 to 1, and that in words. */
  readonly share: number;
  readonly valueText: string;
  onShare(share: number): void;
  /** An arrow key: one small step, or with Shift one large. */
  onStep(direction: number, isLarge: boolean): void;
}

const DIRECTIONS: Readonly<Record<string, number>> = { ArrowLeft: -1, ArrowRight: 1 };

/** The scale above the timeline or the calendar, which is scrubbed. */
export function Ruler({ label, ticks, share, valueText, onShare, onStep }: RulerProps): VNode {
  function onKeyDown(event: KeyboardEvent): void {
    const direction = DIRECTIONS[event.key];
    if (!direction) return;
    event.preventDefault();
    onStep(direction, event.shiftKey);
  }

  return (
    <div
      class="lane ruler"
      role="slider"
      tabIndex={0}
      aria-label={label}
      aria-valuenow={Math.round(100 * share)}
      aria-valuetext={valueText}
      onKeyDown={onKeyDown}
      onPointerDown={(down) => scrub(down, down.currentTarget, onShare)}
    >
      {ticks.map((tick) => (
        <span key={tick.share} class="tick" style={{ left: percent(tick.share) }}>
          {tick.label}
        </span>
      ))}
    </div>
  );
}
