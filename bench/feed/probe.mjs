// Loaded into the real player. Answers each message with its peak memory and its longest stall
// since the last message.
import { monitorEventLoopDelay } from 'node:perf_hooks';

const delays = monitorEventLoopDelay({ resolution: 1 });
delays.enable();
process.on('message', () => {
  process.send?.({
    peakMb: (process.resourceUsage().maxRSS * 1024) / 1e6,
    stallMs: delays.max / 1e6,
  });
  delays.reset();
});
process.channel?.unref();
