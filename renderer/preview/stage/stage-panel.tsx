import './stage.css';
import type { VNode } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { takeFile } from '../state/data-actions.ts';
import { zoom } from '../state/panels.ts';
import { select } from '../state/selection.ts';
import { compiled } from '../state/view.ts';
import { useDrop } from '../ui/use-drop.ts';
import { useSize } from '../ui/use-size.ts';
import { Overlay } from './overlay.tsx';
import { Picture } from './picture.tsx';
import { StageEmpty, StageNotes } from './stage-notes.tsx';
import { StageTools } from './stage-tools.tsx';

/** Round the canvas, for the handles and the name of an element at its edge. */
const MARGIN_PX = 20;
/** Bounds the canvases that the stage makes at 100%. */
const LONGEST_SIDE_PX = 8192;

export function StagePanel(): VNode {
  const viewport = useRef<HTMLDivElement>(null);
  const room = useSize(viewport);
  const canvas = compiled.value?.canvas;
  const { width = 0, height = 0 } = canvas ?? {};
  const fitScale = canvas
    ? Math.min((room.width - 2 * MARGIN_PX) / width, (room.height - 2 * MARGIN_PX) / height)
    : 0;
  const fullScale = Math.min(1, LONGEST_SIDE_PX / Math.max(width, height)) / devicePixelRatio;
  const scale = zoom.value === 'fit' ? fitScale : fullScale;

  const shown = { width: Math.round(width * scale), height: Math.round(height * scale) };

  useLayoutEffect(() => {
    const focus =
      viewport.current?.querySelector('.selected') ?? viewport.current?.firstElementChild;
    if (zoom.value === 'full') focus?.scrollIntoView({ block: 'center', inline: 'center' });
  }, [zoom.value]);

  return (
    <main class="stage" {...useDrop(takeFile)}>
      <StageTools scale={fitScale} />
      <div class="stage-room">
        <div
          class={`viewport ${zoom.value}`}
          ref={viewport}
          style={{ padding: `${MARGIN_PX}px` }}
          onPointerDown={({ target, offsetX, offsetY, currentTarget }) => {
            const isOnScrollBar =
              offsetX > currentTarget.clientWidth || offsetY > currentTarget.clientHeight;
            if (target === currentTarget && !isOnScrollBar) select({});
          }}
        >
          {canvas && scale > 0 && (
            <div
              class="canvas"
              style={{
                width: `${shown.width}px`,
                height: `${shown.height}px`,
              }}
            >
              <Picture {...shown} />
              <Overlay scale={scale} />
            </div>
          )}
        </div>
        <StageEmpty />
        <StageNotes />
      </div>
    </main>
  );
}
