import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './project.js';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+/;

function noticeOf(folder) {
  const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
  const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
  const text = file ? readFileSync(join(folder, file), 'utf8').trim() : `Licence: ${license}`;
  return { title: `${name} ${version}`, text };
}

/** The licence of Tickworks and of each package that one of `modules` is in. Packages with the same text share it. */
export function licenceNotices(modules) {
  const folders = new Set(modules.flatMap((path) => path.replace(/^\0/, '').match(PACKAGE_FOLDER)?.[0] ?? []));
  const titles = new Map();
  for (const { title, text } of [ROOT, ...[...folders].sort()].map(noticeOf))
    titles.set(text, [...(titles.get(text) ?? []), title]);
  return [...titles].map(([text, names]) => `${names.join(', ')}\n\n${text}`).join('\n\n―――\n\n');
}
