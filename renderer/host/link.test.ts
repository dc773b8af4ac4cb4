import { zlibSync } from 'fflate';
import { expect, test } from 'vitest';
import { MAX_UNPACKED_BYTES, makeLink, readFragment } from './link.ts';

const JSON_TEXT = JSON.stringify({ name: 'Kühlhaus 冷蔵 🧊' });
const fragment = new URL(makeLink('https://example.org/a/#old', JSON_TEXT)).hash;

test('a link gives its text back, even with a sentence ending after it or a line break in it', async () => {
  for (const sent of [fragment, `${fragment}).`, `${fragment.slice(0, 20)}%0A${fragment.slice(20)}`])
    expect(await readFragment(sent)).toBe(JSON_TEXT);
});

test('a link is called cut off wherever it is cut', async () => {
  for (let end = '#scenario='.length; end < fragment.length; end++)
    await expect(readFragment(fragment.slice(0, end))).rejects.toThrow('cut off');
});

test('a changed character is noticed', async () => {
  const changed = fragment.slice(0, 25) + (fragment[25] === 'A' ? 'B' : 'A') + fragment.slice(26);
  await expect(readFragment(changed)).rejects.toThrow('damaged');
});

test('more than the limit is neither packed nor unpacked', async () => {
  const data = Buffer.from(zlibSync(new Uint8Array(MAX_UNPACKED_BYTES + 1))).toString('base64url');
  await expect(readFragment(`#scenario=${data.length}.${data}`)).rejects.toThrow('more than 10 MB');
  expect(() => makeLink('example.org', ' '.repeat(MAX_UNPACKED_BYTES + 1))).toThrow('too large');
});

test('only a web address is taken, and https is assumed', () => {
  expect(makeLink(' example.org:8443/t/ ', '{}')).toMatch(/^https:\/\/example.org:8443\/t\/#scenario=/);
  expect(() => makeLink('javascript:alert(1)', '{}')).toThrow('must begin with');
  expect(() => makeLink('https://', '{}')).toThrow('not a web address');
});
