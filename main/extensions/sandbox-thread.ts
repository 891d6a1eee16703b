import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from 'node:worker_threads';
import { workerPath } from '../installation.ts';
import {
  FLAGS,
  SANDBOX_LIMITS,
  type SandboxReply,
  type SandboxRequest,
  type SandboxSetup,
} from './messages.ts';

const START_LIMIT_MS = 10_000;

interface Thread {
  readonly worker: Worker;
  readonly port: MessagePort;
  readonly flags: Int32Array;
}

/**
 * Formulas are synchronous, so a call waits for its answer. It runs on a thread of its own because
 * only a thread can be ended in the middle of whatever it is doing.
 */
export class SandboxThread {
  private readonly modules: ReadonlyMap<string, string>;
  private thread: Thread | undefined;

  constructor(modules: ReadonlyMap<string, string>) {
    this.modules = modules;
  }

  /** Lets the first `ask` find the thread running, instead of blocking while it starts. */
  async start(): Promise<void> {
    const { worker } = this.running();
    worker.ref();
    await new Promise((resolve) => worker.once('message', resolve).once('exit', resolve));
    worker.unref();
  }

  ask(request: SandboxRequest): SandboxReply {
    const { port, flags } = this.running();
    Atomics.wait(flags, FLAGS.started, 0, START_LIMIT_MS);
    Atomics.store(flags, FLAGS.replied, 0);
    port.postMessage(request);
    Atomics.wait(flags, FLAGS.replied, 0, SANDBOX_LIMITS.wallMs);
    const reply: SandboxReply = receiveMessageOnPort(port)?.message ?? {
      kind: 'stopped',
      text: `took more than ${SANDBOX_LIMITS.wallMs} ms`,
    };
    if (reply.kind === 'stopped') void this.stop();
    return reply;
  }

  /** A later `ask` starts another thread. */
  async stop(): Promise<void> {
    const stopping = this.thread;
    this.thread = undefined;
    stopping?.port.close();
    await stopping?.worker.terminate();
  }

  private running(): Thread {
    if (this.thread) return this.thread;
    const { port1, port2 } = new MessageChannel();
    const flags = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT));
    const workerData: SandboxSetup = { modules: this.modules, port: port2, flags };
    const worker = new Worker(workerPath('extension'), { workerData, transferList: [port2] });
    // A thread that has died never replies, which `ask` reports.
    worker.on('error', () => Atomics.store(flags, FLAGS.started, 1)).unref();
    this.thread = { worker, port: port1, flags };
    return this.thread;
  }
}
