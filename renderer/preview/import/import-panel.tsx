import './import.css';
import type { VNode } from 'preact';
import { takeFile } from '../state/data-actions.ts';
import { canEditSettings } from '../state/edit.ts';
import { settings } from '../state/view.ts';
import { useDrop } from '../ui/use-drop.ts';
import { BrokenSettings } from './broken-settings.tsx';
import { CampaignDates } from './campaign-dates.tsx';
import { FeedSource, NoFeed } from './feed-source.tsx';
import { Formulas } from './formulas.tsx';

function ImportForms(): VNode {
  const current = settings.value;
  if (!current) return <BrokenSettings />;
  if (!current.feed) return <NoFeed />;
  return (
    <fieldset aria-label="Import settings" disabled={!canEditSettings.value}>
      <FeedSource settings={current.feed} />
      <CampaignDates settings={current} />
      <Formulas feed={current.feed} />
    </fieldset>
  );
}

export function ImportPanel(): VNode {
  return (
    <div class="import scroll" {...useDrop(takeFile)}>
      <ImportForms />
    </div>
  );
}
