// A broker on loopback: an embedded one, or Mosquitto when VISION4K_TEST_BROKER says so.
import { execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { userInfo } from 'node:os';
import { delimiter, join } from 'node:path';
import { setTimeout as delay } from 'node:timers/promises';
import { createServer as createTlsServer } from 'node:tls';
import { Aedes } from 'aedes';
import { makeFolder } from '../support/project.ts';

export interface BrokerOptions {
  readonly port?: number;
  /** Passwords by user. Without it anyone may connect. */
  readonly users?: Readonly<Record<string, string>>;
  /** PEM files. Clients must show a certificate from `ca`. */
  readonly tls?: { readonly ca: string; readonly cert: string; readonly key: string };
  /** For Mosquitto only. */
  readonly acl?: string;
  readonly moreConfig?: readonly string[];
}

export interface TestBroker {
  readonly url: string;
  readonly port: number;
  /** Mosquitto's. */
  readonly pid?: number;
  close(): Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

function addressOf(port: number, { tls }: BrokerOptions): Pick<TestBroker, 'url' | 'port'> {
  return { url: `${tls ? 'mqtts' : 'mqtt'}://127.0.0.1:${port}`, port };
}

async function startEmbedded(options: BrokerOptions): Promise<TestBroker> {
  const { port = 0, users, tls } = options;
  const aedes = await Aedes.createBroker({
    authenticate: (_client, user = '', password, done) =>
      done(null, users === undefined || (user in users && users[user] === password?.toString())),
  });
  const pems = Object.entries(tls ?? {}).map(([name, file]) => [name, readFileSync(file)]);
  const server = tls
    ? createTlsServer({ ...Object.fromEntries(pems), requestCert: true }, aedes.handle)
    : createServer(aedes.handle);
  const sockets: Socket[] = [];
  server.on('connection', (socket: Socket) => sockets.push(socket));
  await once(server.listen(port, '127.0.0.1'), 'listening');
  return {
    ...addressOf((server.address() as AddressInfo).port, options),
    async close() {
      server.close();
      for (const socket of sockets) socket.destroy();
      await new Promise<void>((resolve) => aedes.close(resolve));
    },
  };
}

async function isListening(port: number): Promise<boolean> {
  const probe = connect(port, '127.0.0.1');
  const answered = await once(probe, 'connect').catch(() => undefined);
  probe.destroy();
  return answered !== undefined;
}

export async function startMosquitto(options: BrokerOptions = {}): Promise<TestBroker> {
  const { port = await freePort(), users, tls, acl, moreConfig = [] } = options;
  // Debian puts it in /usr/sbin, which an ordinary user's PATH lacks.
  const env = { ...process.env, PATH: `${process.env.PATH}${delimiter}/usr/sbin` };
  const passwords = Object.entries(users ?? {}).map((pair) => `${pair.join(':')}\n`);
  const config = [
    `user ${userInfo().username}`,
    `listener ${port} 127.0.0.1`,
    users ? 'password_file passwords' : 'allow_anonymous true',
    ...(acl ? ['acl_file acl'] : []),
    ...(tls ? [`cafile ${tls.ca}`, `certfile ${tls.cert}`, `keyfile ${tls.key}`] : []),
    ...(tls ? ['require_certificate true'] : []),
    ...moreConfig,
  ];
  const cwd = makeFolder({
    config: `${config.join('\n')}\n`,
    passwords: passwords.join(''),
    acl: acl ?? '',
  });
  if (users) execFileSync('mosquitto_passwd', ['-U', join(cwd, 'passwords')], { env });

  const child = spawn('mosquitto', ['-c', 'config'], { cwd, env, stdio: 'ignore' });
  await once(child, 'spawn');
  const exited = once(child, 'exit');
  const kill = (): boolean => child.kill('SIGKILL');
  process.once('exit', kill);
  while (!(await isListening(port))) {
    if (child.exitCode !== null) throw new Error(`Mosquitto refused:\n${config.join('\n')}`);
    await delay(20);
  }
  return {
    ...addressOf(port, options),
    pid: child.pid,
    async close() {
      process.off('exit', kill);
      kill();
      await exited;
    },
  };
}

const chosen = process.env.VISION4K_TEST_BROKER || 'aedes';
if (chosen !== 'aedes' && chosen !== 'mosquitto') {
  throw new Error('VISION4K_TEST_BROKER must be aedes or mosquitto.');
}

export const IS_MOSQUITTO = chosen === 'mosquitto';

export function startBroker(options: BrokerOptions = {}): Promise<TestBroker> {
  return IS_MOSQUITTO ? startMosquitto(options) : startEmbedded(options);
}
