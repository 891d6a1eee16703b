import type { VNode } from 'preact';
import { DOCUMENT_NAMES } from '../../../shared/preview/documents.ts';
import { conflicts, disk, edited } from '../state/documents.ts';
import { openDocument, showSource } from '../state/panels.ts';
import { TabPanel, Tabs } from '../ui/tabs.tsx';
import { SourceEditor } from './source-editor.tsx';

const EDITED = <span class="dot" role="img" aria-label="unsaved" />;

export function SourcePanel(): VNode {
  const current = openDocument.value;
  const { files } = disk.value;
  const tabs = DOCUMENT_NAMES.map((id) => ({
    id,
    label: files[id].name,
    badge: edited.value.includes(id) && EDITED,
  }));
  return (
    <>
      <div class="bar files">
        <Tabs name="file" label="Files" tabs={tabs} current={current} onChoose={showSource} />
        {!files[current].exists && (
          <span class="muted end">Not on disk until you edit and save it</span>
        )}
        {conflicts.value.includes(current) && (
          <span class="muted end">Red is on disk, green is yours</span>
        )}
      </div>
      <TabPanel name="file" current={current}>
        <SourceEditor key={current} name={current} />
      </TabPanel>
    </>
  );
}
