import { join } from 'node:path';
import { generate } from 'selfsigned';
import { makeFolder } from '../support/project.ts';

/** A new authority, and the PEM files of a certificate that it signed for 127.0.0.1. */
export async function makeCertificates(): Promise<{ ca: string; cert: string; key: string }> {
  const kind = { keyType: 'ec', algorithm: 'sha256' } as const;
  const authority = await generate([{ name: 'commonName', value: 'Test authority' }], {
    ...kind,
    extensions: [{ name: 'basicConstraints', cA: true }],
  });
  const leaf = await generate([{ name: 'commonName', value: 'Test machine' }], {
    ...kind,
    ca: { key: authority.private, cert: authority.cert },
    extensions: [{ name: 'subjectAltName', altNames: [{ type: 7, ip: '127.0.0.1' }] }],
  });
  const dir = makeFolder({ ca: authority.cert, cert: leaf.cert, key: leaf.private });
  return { ca: join(dir, 'ca'), cert: join(dir, 'cert'), key: join(dir, 'key') };
}
