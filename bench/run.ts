// Runs each `bench/NAME.bench.ts` in a process of its own: all of them, or those named.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { cpus } from 'node:os';

const SUFFIX = '.bench.ts';
const known = readdirSync('bench')
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const [name, ...rest] = process.argv.slice(2);

if (name !== undefined && !known.includes(name)) {
  console.error(`There is no benchmark "${name}". Choose one of: ${known.join(', ')}.`);
  process.exit(2);
}

console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0]?.model}`);
for (const each of name === undefined ? known : [name]) {
  console.log(`\n## ${each}`);
  const args = ['--import', 'tsx', `bench/${each}${SUFFIX}`, ...rest];
  if (spawnSync(process.execPath, args, { stdio: 'inherit' }).status !== 0) process.exitCode = 1;
}
