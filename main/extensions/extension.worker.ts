import { workerData } from 'node:worker_threads';
import { messageOf } from '../../shared/diagnostic.ts';
import { FLAGS, type SandboxReply, type SandboxRequest, type SandboxSetup } from './messages.ts';
import { Sandbox } from './sandbox.ts';

const { modules, port, flags }: SandboxSetup = workerData;
const sandbox = await Sandbox.start(modules);

function raise(flag: number): void {
  Atomics.store(flags, flag, 1);
  Atomics.notify(flags, flag);
}

function answer(request: SandboxRequest): SandboxReply {
  try {
    return sandbox.answer(request);
  } catch (thrown) {
    return { kind: 'stopped', text: `broke the sandbox (${messageOf(thrown)})` };
  }
}

port.on('message', (request: SandboxRequest) => {
  port.postMessage(answer(request));
  raise(FLAGS.replied);
});
raise(FLAGS.started);
