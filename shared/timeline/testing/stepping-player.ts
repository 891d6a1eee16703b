// A player that knows only how to take the next millisecond. It shares no code with the timeline.

export interface ModelKey {
  readonly start: number;
  readonly opacity?: number;
  readonly hidden?: boolean;
  readonly clip?: 'VIDEO_1' | 'VIDEO_2';
  readonly playback?: 'start' | 'stop' | 'pause';
}

export interface ModelSequence {
  readonly length: number;
  readonly looping: boolean;
  readonly isSkipped: boolean;
  /** In order of time, all on one video element that starts on VIDEO_1. */
  readonly keys: readonly ModelKey[];
}

export interface Step {
  readonly sequence: number;
  readonly opacity: number;
  readonly visible: boolean;
  readonly clip: string;
  readonly playing: boolean;
  readonly playedMs: number;
}

/** The indexes of the sequences as they come up, ending only if the list does. */
function* turnsOf(sequences: readonly ModelSequence[]): Generator<[number, ModelSequence]> {
  let index = 0;
  for (let sequence = sequences[0]; sequence; sequence = sequences[index]) {
    if (!sequence.isSkipped) yield [index, sequence];
    if (sequence.isSkipped || !sequence.looping) index += 1;
    else if (index < sequences.length - 1) index = 0;
  }
}

/** What is on screen in each millisecond, until the list ends. */
export function* stepsOf(sequences: readonly ModelSequence[]): Generator<Step> {
  let free: { clip: string; playedMs: number } | undefined;
  for (const [index, { length, keys }] of turnsOf(sequences)) {
    const firstAction = keys.find((key) => key.playback)?.playback;
    let [opacity, fadePerMs, visible, clip, playing, playedMs] = [
      100,
      0,
      true,
      'VIDEO_1',
      firstAction !== 'start',
      0,
    ];

    for (let now = 0; now < length; now += 1) {
      const clipBefore = clip;
      for (const [at, key] of keys.entries()) {
        if (key.start !== now) continue;
        const next = keys[at + 1];
        opacity = key.opacity ?? opacity;
        fadePerMs =
          next?.opacity === undefined ? 0 : (next.opacity - opacity) / (next.start - now || 1);
        visible = key.hidden === undefined ? visible : !key.hidden;
        clip = key.clip ?? clip;
        if (key.playback) playing = key.playback === 'start';
        if (key.playback === 'stop') playedMs = 0;
      }
      if (clip !== clipBefore) playedMs = 0;
      if (now === 0 && !firstAction && visible && free?.clip === clip) playedMs = free.playedMs;

      yield { sequence: index, opacity, visible, clip, playing, playedMs };
      opacity += fadePerMs;
      if (playing) playedMs += 1;
    }
    free = !firstAction && visible ? { clip, playedMs } : undefined;
  }
}
