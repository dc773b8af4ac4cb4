import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { createMarkdownRenderer } from 'vitepress';
import { expect, test } from 'vitest';
import { CONTENTS, TASKS } from '../docs/.vitepress/contents.ts';
import { SCENES } from './pictures/scenes.ts';
import { ROOT } from './project.js';

const DOCS = join(ROOT, 'docs');
const PAGES = readdirSync(DOCS).filter((name) => name.endsWith('.md'));
const markdown = await createMarkdownRenderer(DOCS, { highlight: () => '' });

const read = (path: string): string => readFileSync(path, 'utf8');
const tokensOf = (path: string) =>
  markdown.parse(read(path), {}).flatMap((token) => [token, ...(token.children ?? [])]);
const targetsOf = (path: string): string[] =>
  tokensOf(path).flatMap((token) => token.attrGet('href') ?? token.attrGet('src') ?? []);
const pagesIn = (sections: typeof CONTENTS): string[] =>
  sections.flatMap(({ items = [] }) => items.map(({ link = '' }) => `${link.slice(1) || 'index'}.md`));

function resolves(target: string, from: string): boolean {
  const [file, heading] = target.split('#');
  const path = file ? join(dirname(from), file) : from;
  return existsSync(path) && (!heading || tokensOf(path).some((token) => token.attrGet('id') === heading));
}

test.each(PAGES)('every link and picture in %s leads somewhere within the manual', (page) => {
  const path = join(DOCS, page);
  expect(targetsOf(path).filter((target) => target.startsWith('..') || !resolves(target, path))).toEqual([]);
});

test('the README links to every page, and to nothing that is missing', () => {
  const path = join(ROOT, 'README.md');
  const targets = targetsOf(path).filter((target) => !target.startsWith('https:'));
  expect(targets.filter((target) => !resolves(target, path))).toEqual([]);
  expect(PAGES.filter((page) => !targets.includes(`docs/${page}`))).toEqual([]);
});

test('the site lists every page once', () => {
  expect(pagesIn(CONTENTS).sort()).toEqual([...PAGES].sort());
});

test.each(pagesIn(TASKS))('%s opens with a picture and a worked example', (page) => {
  expect(read(join(DOCS, page))).toMatch(/^# .+\s+!\[.+\]\(pictures\/.+\)\s+## Example: /);
});

test('every PNG is shown on a page, and has a scene that retakes it', () => {
  const isPng = (name: string): boolean => name.endsWith('.png');
  const files = readdirSync(join(DOCS, 'pictures')).filter(isPng);
  const shown = PAGES.flatMap((page) => targetsOf(join(DOCS, page))).filter(isPng);
  expect(new Set(files)).toEqual(new Set(Object.keys(SCENES).map((name) => `${name}.png`)));
  expect(new Set(shown)).toEqual(new Set(files.map((file) => `pictures/${file}`)));
});
