import type { VNode } from 'preact';
import type { SlotType } from '../../../shared/design/design.ts';
import { TypeIcon } from '../ui/type-icon.tsx';

interface ThumbnailProps {
  readonly type: SlotType;
  readonly url: string | undefined;
}

/** A video gets an icon, which leaves the decoders to the stage. */
export function Thumbnail({ type, url }: ThumbnailProps): VNode {
  return (
    <span class="thumbnail">
      {url && type !== 'video' ? <img src={url} alt="" loading="lazy" /> : <TypeIcon type={type} />}
    </span>
  );
}
