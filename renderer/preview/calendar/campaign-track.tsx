import type { VNode } from 'preact';
import type { Campaign } from '../../../shared/preview/view.ts';
import { instantMs, travelTo } from '../state/instant.ts';
import { timeZone } from '../state/view.ts';
import { scrub } from '../ui/follow-pointer.ts';
import { percent } from '../ui/layout.tsx';
import { instantAt, isWithin, periodText, type Strip, shareOf } from './strip.ts';

/** A bar shorter than this share of the strip has its label beside it. */
const LABELLED_SHARE = 0.3;

interface BarProps {
  readonly strip: Strip;
  readonly campaign: Campaign;
}

function CampaignBar({ strip, campaign }: BarProps): VNode {
  const startMs = campaign.startMs ?? -Infinity;
  const endMs = campaign.endMs ?? Infinity;
  const [from, to] = [shareOf(strip, startMs), shareOf(strip, endMs)];
  const isActive = isWithin(campaign, instantMs.value);
  const side = from > 1 - to ? 'before' : 'after';
  // One with no start is visited in its last minute.
  const visitMs = campaign.startMs ?? (isActive ? instantMs.value : endMs - 60_000);
  return (
    <button
      type="button"
      class={`campaign ${to - from < LABELLED_SHARE ? side : ''} ${from === to ? 'beyond' : ''}`}
      style={{ left: percent(from), width: percent(to - from) }}
      aria-pressed={isActive}
      onPointerDown={(down) => down.stopPropagation()}
      onClick={() => travelTo(visitMs)}
    >
      <span>
        {to === 0 && '← '}
        <b>{campaign.name || 'Campaign'}</b> {periodText(campaign, timeZone.value)}
        {from === 1 && ' →'}
      </span>
    </button>
  );
}

interface TrackProps {
  readonly strip: Strip;
  readonly title: string;
  readonly campaign: Campaign | undefined;
}

export function CampaignTrack({ strip, title, campaign }: TrackProps): VNode {
  const visit = (share: number): void => travelTo(instantAt(strip, share, timeZone.value));
  return (
    <div class="track tall">
      <span class="track-name" title={title}>
        <span>{title}</span>
      </span>
      <div class="lane" onPointerDown={(down) => scrub(down, down.currentTarget, visit)}>
        {campaign ? (
          <CampaignBar strip={strip} campaign={campaign} />
        ) : (
          <span class="lane-note">No campaign</span>
        )}
      </div>
    </div>
  );
}
