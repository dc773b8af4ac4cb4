import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

/** Writes a scenario whose one node is the battery `bank`, and returns its path. */
export function writeBatteryFile(path: string): string {
  const nodes = [{ id: 'bank', kind: 'battery' }];
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, JSON.stringify({ format: 'tickworks', version: 1, nodes, links: [] }));
  return path;
}
