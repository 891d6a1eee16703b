/** An import that is over by then needs no progress. */
const QUIET_MS = 400;
const CLEAR_LINE = '\r\x1b[2K';

export interface ProgressLine {
  update(readBytes: number, totalBytes: number | undefined): void;
  clear(): void;
}

export interface Terminal {
  readonly isTTY?: boolean;
  write(text: string): unknown;
}

/** Shows how far a long import has come, on one line, and only on a terminal. */
export function progressLine(
  terminal: Terminal = process.stderr,
  nowMs: () => number = Date.now,
): ProgressLine {
  const startMs = nowMs();
  let isShown = false;
  const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;
  return {
    update(readBytes, totalBytes) {
      if (!terminal.isTTY || nowMs() - startMs < QUIET_MS) return;
      const amount = totalBytes
        ? `${Math.floor((100 * readBytes) / totalBytes)}% of ${megabytes(totalBytes)}`
        : megabytes(readBytes);
      terminal.write(`${CLEAR_LINE}Reading the feed: ${amount}`);
      isShown = true;
    },
    clear() {
      if (isShown) terminal.write(CLEAR_LINE);
      isShown = false;
    },
  };
}
