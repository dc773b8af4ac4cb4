import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { ROOT } from '../project.js';
import { notices } from './notices.js';

function projectWhoseChartNeeds(license?: string) {
  const root = mkdtempSync(join(tmpdir(), 'tickworks-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  const manifest = (name, more) => JSON.stringify({ name, version: '1.0.0', license: 'MIT', ...more });
  const files = {
    'renderer/view.worker.ts': "import {\n  draw,\n} from '@some/chart/lines';\nimport 'node:fs';",
    'renderer/view.test.ts': "import 'test-tool';",
    'node_modules/@some/chart/package.json': manifest('@some/chart', { dependencies: { layout: '1' } }),
    'node_modules/@some/chart/node_modules/layout/package.json': manifest('layout', { license }),
    'node_modules/@some/chart/node_modules/layout/LICENCE.md': 'The terms of layout',
    'node_modules/test-tool/package.json': manifest('test-tool', { license: 'GPL-3.0' }),
    'node_modules/vite/package.json': manifest('vite', {}),
    'node_modules/rolldown/package.json': manifest('rolldown', {}),
  };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true });
    writeFileSync(join(root, path), text);
  }
  return root;
}

test('the notices hold the terms of indirect dependencies, and nothing that only tests use', () => {
  const text = notices(projectWhoseChartNeeds('ISC'));
  expect(text).toContain('layout 1.0.0\n\nThe terms of layout');
  expect(text).not.toContain('test-tool');
});

test.each(['GPL-3.0-only', 'AGPL-3.0', '(MIT AND GPL-2.0)', undefined])(
  'a licence of %s stops the build',
  (license) => {
    expect(() => notices(projectWhoseChartNeeds(license))).toThrow(
      `layout 1.0.0 may not ship: its licence is ${license}`,
    );
  },
);

test('all that Tickworks ships is permitted, from the font to what only a worker or the command uses', () => {
  const text = notices(ROOT);
  for (const name of ['@fontsource-variable/inter', 'elkjs', 'commander', 'scheduler', 'minisearch']) {
    expect(text).toMatch(new RegExp(`(^|, )${name} \\d+\\.`, 'm'));
  }
  // The Eclipse licence names the GPL as one that may be chosen instead. It is not chosen.
  const namingGpl = text.split('―――').filter((notice) => /GNU (Affero )?General Public License/i.test(notice));
  expect(namingGpl).toEqual([expect.stringMatching(/^\s*elkjs \S+\s+# Eclipse Public License - v 2.0/)]);
  expect(text).toContain('elkjs is used unchanged, under EPL-2.0.');
});
