export interface PointerFollower {
  /** `byX` and `byY` count from where the button went down, in CSS pixels. */
  onMove(event: PointerEvent, byX: number, byY: number): void;
  onEnd?(outcome: 'clicked' | 'dragged' | 'cancelled'): void;
}

/** A hand that only clicks still moves this far. */
const SLACK_PX = 3;

/** Follows a pointer from its going down to its release. Escape cancels. */
export function followPointer(down: PointerEvent, { onMove, onEnd }: PointerFollower): void {
  const following = new AbortController();
  const options = { signal: following.signal, capture: true };
  let hasMoved = false;

  function end(isCancelled: boolean): void {
    following.abort();
    if (isCancelled) onEnd?.('cancelled');
    else onEnd?.(hasMoved ? 'dragged' : 'clicked');
  }

  function move(event: PointerEvent): void {
    const [byX, byY] = [event.clientX - down.clientX, event.clientY - down.clientY];
    hasMoved ||= Math.hypot(byX, byY) >= SLACK_PX;
    if (hasMoved) onMove(event, byX, byY);
  }

  function cancelOnEscape(event: KeyboardEvent): void {
    if (event.key !== 'Escape') return;
    event.stopPropagation();
    end(true);
  }

  addEventListener('pointermove', move, options);
  addEventListener('pointerup', () => end(false), options);
  addEventListener('pointercancel', () => end(true), options);
  addEventListener('keydown', cancelOnEscape, options);
}

/** Reports where across an element the pointer is, from 0 to 1, until it is released. */
export function scrub(down: PointerEvent, across: Element, onShare: (share: number) => void): void {
  if (down.button !== 0) return;
  const { left, width } = across.getBoundingClientRect();
  const onMove = ({ clientX }: PointerEvent): void =>
    onShare(Math.min(1, Math.max(0, (clientX - left) / width)));
  onMove(down);
  followPointer(down, { onMove });
}
