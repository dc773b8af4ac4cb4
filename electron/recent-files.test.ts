import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '../system/testing/scratch-folder.ts';
import { RecentFiles } from './recent-files.ts';

test('the ten newest files are kept between runs, each once', async () => {
  const list = join(scratchFolder(), 'recent.json');
  const recent = new RecentFiles(list, () => {});
  await Promise.all([...'abcdefghijkf'].map((name) => recent.add(`/${name}`)));
  await recent.remove('/j');
  expect(new RecentFiles(list, () => {}).paths).toEqual([...'fkihgedcb'].map((name) => `/${name}`));
});

test.each(['', '["/a"', '{}', '[1]', '["relative"]'])('the damaged list %j reads as empty', (content) => {
  const list = join(scratchFolder(), 'recent.json');
  writeFileSync(list, content);
  expect(new RecentFiles(list, () => {}).paths).toEqual([]);
});
