import { useState } from 'preact/hooks';

export interface DropTarget {
  readonly 'data-dropping': true | undefined;
  onDragOver(event: DragEvent): void;
  onDragLeave(): void;
  onDrop(event: DragEvent): void;
}

/** The props that let an element take dropped files, one after another. */
export function useDrop(onFile: (file: File) => Promise<void>): DropTarget {
  const [isOver, setOver] = useState(false);
  return {
    'data-dropping': isOver || undefined,
    onDragOver: (event) => setOver(event.dataTransfer?.types.includes('Files') ?? false),
    onDragLeave: () => setOver(false),
    async onDrop(event) {
      setOver(false);
      for (const file of [...(event.dataTransfer?.files ?? [])]) await onFile(file);
    },
  };
}
