import { computed, effect } from '@preact/signals';
import type { VNode } from 'preact';
import { useEffect, useRef } from 'preact/hooks';
import type { Size } from '../../../shared/timeline/frame.ts';
import { createStage } from '../../stage/stage.ts';
import { notify } from '../state/notice.ts';
import { zoom } from '../state/panels.ts';
import { frame, originMs, playheadMs } from '../state/playback.ts';
import { compiled, view } from '../state/view.ts';
import { held } from './gestures.ts';
import { followMisfits } from './misfits.ts';
import { withBox } from './with-box.ts';

const fontsJson = computed(() => JSON.stringify(view.value?.fonts ?? []));

const shownState = computed(() => {
  const drag = held.value;
  if (!drag || !compiled.value || !frame.value) return compiled.value;
  return withBox(compiled.value, frame.value, drag.index, drag.box);
});

/** A small picture is drawn larger and scaled down, or its barcodes would have no room for bars. */
const LEAST_DRAWN_PX = 1200;

/** The stage that screens use. `data-shown` lists the values of the last complete still. */
export function Picture({ width, height }: Size): VNode {
  const factor = Math.ceil(LEAST_DRAWN_PX / (Math.max(width, height, 1) * devicePixelRatio));
  const style = {
    width: `${width * factor}px`,
    height: `${height * factor}px`,
    scale: String(1 / factor),
  };
  const container = useRef<HTMLDivElement>(null);

  useEffect(() => {
    const element = container.current;
    if (!element) return undefined;
    const said = new Set<string>();
    const stage = createStage(element, {
      upright: true,
      onProblem({ code, cause, remedy }) {
        const isOfZoom = code === 'screen/barcode-too-small' && zoom.peek() === 'fit';
        const text = isOfZoom
          ? 'A barcode is too small to draw at this zoom.'
          : `${cause} ${remedy}`;
        if (!said.has(text)) notify(text, isOfZoom ? 'plain' : 'error');
        said.add(text);
      },
    });
    const stopFonts = effect(() => stage.useFonts(JSON.parse(fontsJson.value)));
    const stopShowing = effect(() => {
      const content = shownState.value;
      if (!content) return;
      if (originMs.value !== null) {
        stage.play([{ fromMs: 0, originMs: originMs.value, content }]);
        return;
      }
      void stage.showStill(content, playheadMs.value).then((drawn) => {
        const values = drawn?.shown.map(({ id, value }) => [id, value]);
        if (values) element.dataset.shown = JSON.stringify(Object.fromEntries(values));
      });
    });
    const stopMeasuring = followMisfits(stage);
    return () => {
      stopMeasuring();
      stopFonts();
      stopShowing();
      stage.dispose();
    };
  }, []);

  return <div class="picture" style={style} ref={container} aria-hidden="true" />;
}
