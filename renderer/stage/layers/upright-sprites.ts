import {
  type Batch,
  type BatchableSprite,
  type BatcherPipe,
  CanvasBatchAdaptor,
  type CanvasRenderer,
  Matrix,
} from 'pixi.js';

/**
 * Paints the canvas renderer's batches. The stage's sprites are whole textures, never turned or
 * tinted, so one transform serves them all. Pixi's own adaptor sets and reads the context's state
 * for each sprite, which costs more than drawing it.
 */
export class UprightSprites extends CanvasBatchAdaptor {
  override execute(pipe: BatcherPipe, batch: Batch): void {
    const { canvasContext } = pipe.renderer as CanvasRenderer;
    const context = canvasContext.activeContext;
    canvasContext.setContextTransform(Matrix.IDENTITY);
    let alpha = -1;
    for (const { texture, transform, color } of batch.elements as BatchableSprite[]) {
      if (color >>> 24 !== alpha) {
        alpha = color >>> 24;
        context.globalAlpha = alpha / 255;
      }
      const { a: scaleX, d: scaleY, tx: x, ty: y } = transform;
      context.drawImage(
        texture.source.resource,
        x,
        y,
        texture.width * scaleX,
        texture.height * scaleY,
      );
    }
  }
}
