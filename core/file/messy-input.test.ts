import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readScenario } from './read.ts';
import { fileOf, opened, problemsIn, VERSION_1 } from './testing/files.ts';
import { LIMITS } from './text/limits.ts';
import { writeScenario } from './write.ts';

const utf16 = (text) => Buffer.from(text, 'utf16le');
const utf32 = (text) => Buffer.from(Uint32Array.from(text, (letter) => letter.codePointAt(0)).buffer);
const windows1252 = Buffer.from(VERSION_1.replaceAll('–', '\x96').replaceAll('€', '\x80'), 'latin1');

describe('a file as people make it', () => {
  it.each([
    ['a byte-order mark', Buffer.from(`\ufeff${VERSION_1}`)],
    ['two byte-order marks', Buffer.from(`\ufeff\ufeff${VERSION_1}`)],
    ['UTF-16', utf16(`\ufeff${VERSION_1}`)],
    ['big-endian UTF-16', utf16(`\ufeff${VERSION_1}`).swap16()],
    ['unmarked UTF-16', utf16(VERSION_1)],
    ['unmarked big-endian UTF-16', utf16(VERSION_1).swap16()],
    ['UTF-32', utf32(`\ufeff${VERSION_1}`)],
    ['Windows-1252', windows1252],
    ['CRLF and a final Ctrl-Z', `${VERSION_1.replaceAll('\n', '\r\n')}\x1a`],
    ['comments', `// mine\n${VERSION_1.replaceAll('},\n', '}, /* next */\n')}`],
    ['a Markdown fence', `\`\`\`json\n${VERSION_1}\`\`\`\n`],
    ['a capital in a check', VERSION_1.replace('["nodes"', '["Nodes"')],
    ['trailing commas', VERSION_1.replaceAll('}\n  ]', ',},\n  ]')],
    ['non-breaking indentation', VERSION_1.replaceAll('\n  ', '\n\u00a0\u00a0')],
    ['quoted flags', VERSION_1.replace(/: (true|false)/g, (_, flag) => `: "${flag.toUpperCase()}"`)],
    ['quoted numbers', VERSION_1.replace(/: (-?[\d.]+)/g, ': "$1"')],
    ['decimal commas', VERSION_1.replace(/: (-?\d+)\.(\d+)/g, ': "$1,$2"')],
    ['typed numbers', VERSION_1.replace('40000', '"40K"').replace('1.5', '"1500 MB"')],
    ['capital kinds', VERSION_1.replace(/(?<="(kind|carries|format|variant|item)": ")[^"]+/g, (w) => w.toUpperCase())],
    ['capital keys', VERSION_1.replace(/"\w+":/g, (key) => key.toUpperCase())],
  ])('reads like the clean file with %s', (_form, input) => {
    expect(input).not.toBe(VERSION_1);
    expect(opened(input).scenario).toEqual(opened(VERSION_1).scenario);
  });

  it('keeps odd spaces inside a text, however many escapes it holds', () => {
    const name = `//\u00a0${'"'.repeat(4_000_000)}\u00a0`;
    const result = readScenario(`{"name":${JSON.stringify(name)},\u00a0"format":"tickworks","version":1}`);
    expect(result.ok && result.scenario.name === name).toBe(true);
  });

  it('says when it had to guess the encoding', () => {
    expect(opened(windows1252).warnings).toMatchObject([{ message: expect.stringContaining('Windows-1252') }]);
  });

  it.each([
    ['', 'empty'],
    [VERSION_1.slice(0, VERSION_1.indexOf('"nodes"')), 'cut short'],
    ["{'format': 1}", 'straight double quotes'],
    ['{“format”: 1}', 'straight double quotes'],
    ['{format: 1}', 'need double quotes'],
    [`${VERSION_1}{}`, 'more text after'],
    ['[]', 'not a Tickworks scenario'],
    [Uint8Array.of(0x50, 0x4b, 3, 4, 0), 'zip archive'],
    [utf16(`\ufeff${VERSION_1}`).subarray(0, 99), 'damaged'],
  ])('names the cause of broken file %#', (input, words) => {
    expect(problemsIn(input)).toMatchObject([{ message: expect.stringContaining(words) }]);
  });

  it('points at a stray byte in UTF-8, and does not take the file for Windows-1252', () => {
    const bytes = Buffer.from(VERSION_1);
    bytes[bytes.indexOf('Every')] = 0xe9;
    expect(problemsIn(bytes)).toMatchObject([{ line: 5, column: 19, message: expect.stringContaining('damaged') }]);
  });

  it('reports missing commas together with the other mistakes', () => {
    const text = VERSION_1.replace('"seed": 7,', '"seed": 7').replace('"battery"', '"batery"');
    expect(problemsIn(text)).toMatchObject([{ line: 7, column: 3 }, { node: 'bat' }]);
  });
});

describe('the limits', () => {
  it('refuses more than 100 MB', () => {
    expect(problemsIn(new Uint8Array(LIMITS.bytes + 1))[0].message).toContain('100 MB');
  });

  it('refuses more than 200,000 nodes', () => {
    expect(problemsIn(`{"nodes": [${'{},'.repeat(200_001)}]}`)[0].message).toContain('200,000 nodes');
  });

  it('reads nesting of 64 and refuses more', () => {
    const nested = (depth) => fileOf({ x: 0 }).replace('0', '['.repeat(depth - 1) + ']'.repeat(depth - 1));
    expect(readScenario(nested(64)).ok).toBe(true);
    for (const depth of [65, 1e6]) expect(problemsIn(nested(depth))[0].message).toContain('more than 64 deep');
  });

  it('counts the mistakes that it does not list', () => {
    expect(problemsIn(fileOf({ nodes: Array(600).fill(1) })).at(-1)?.message).toBe('100 more errors are not listed.');
  });
});

describe('fuzzing', () => {
  function refusesOrRoundTrips(input) {
    const result = readScenario(input);
    if (result.ok) expect(opened(writeScenario(result.scenario)).scenario).toEqual(result.scenario);
    else expect(result.problems.length).toBeGreaterThan(0);
  }

  it('survives any bytes', () => {
    fc.assert(fc.property(fc.uint8Array(), refusesOrRoundTrips), { seed: 1, numRuns: 500 });
  });

  it('survives any splice in a good file', () => {
    const splices = fc.tuple(fc.nat(VERSION_1.length), fc.nat(8), fc.string({ maxLength: 3 }));
    const spliced = splices.map(([at, cut, text]) => VERSION_1.slice(0, at) + text + VERSION_1.slice(at + cut));
    fc.assert(fc.property(spliced, refusesOrRoundTrips), { seed: 2, numRuns: 300 });
  });

  it('survives any values in any places of a good file', () => {
    const odd = fc.constantFrom(undefined, null, '', 0, -1, false, [], {}, [null], '__proto__', 'gen', '#x', 1e300);
    const swaps = fc.array(fc.tuple(fc.nat(190), fc.oneof(odd, fc.jsonValue({ maxDepth: 2 }))), { maxLength: 3 });
    const swapped = swaps.map((list) => {
      const byPlace = new Map(list);
      let place = -1;
      return (
        JSON.stringify(JSON.parse(VERSION_1), (_key, value) => (byPlace.has(++place) ? byPlace.get(place) : value)) ??
        ''
      );
    });
    fc.assert(fc.property(swapped, refusesOrRoundTrips), { seed: 3, numRuns: 500, unbiased: true });
  });
});
