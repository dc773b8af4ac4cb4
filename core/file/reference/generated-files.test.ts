import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { addNode, emptyScenario } from '../../editing/edits.ts';
import { builtInRegistry } from '../../kinds/built-in/index.ts';
import { EXAMPLE_FILES, fileOf, opened, projectFile, VERSION_1 } from '../testing/files.ts';
import { writeScenario } from '../write.ts';
import { generatedFiles } from './generated-files.ts';

const files = generatedFiles();

describe('the generated reference', () => {
  it.each([...files.keys()])('has a current %s', (path) => {
    expect(projectFile(path) === files.get(path), `${path} is stale: run "npm run reference"`).toBe(true);
  });
});

describe('the JSON Schema', () => {
  const validate = new Ajv2020({ strict: false }).compile(JSON.parse(files.get('docs/scenario.schema.json')));
  const errorsIn = (text) => (validate(JSON.parse(text)) ? [] : validate.errors);
  const node = (kind, settings) => ({ nodes: [{ id: 'n', kind, settings }] });

  it.each([...EXAMPLE_FILES, ['the frozen sample', VERSION_1]])('accepts %s', (_name, text) => {
    expect(errorsIn(text)).toEqual([]);
  });

  it('accepts the example in the manual, as the reader does', () => {
    const [, text] = /```json\n(.*?)```/s.exec(projectFile('docs/file-format.md'));
    expect([...errorsIn(text), ...opened(text).warnings]).toEqual([]);
  });

  it.each(builtInRegistry.kinds)('accepts every preset of $id', ({ id, presets = [] }) => {
    for (const { settings } of [{}, ...presets]) {
      expect(errorsIn(writeScenario(addNode(emptyScenario(), { kind: id, settings }).scenario))).toEqual([]);
    }
  });

  it.each([
    { version: 2 },
    node('batery'),
    node('battery', { capacity: -5 }),
    node('battery', { capacty: 5 }),
    node('sink', { rate: '1/3' }),
    node('generator', { fuel: { count: 1 } }),
    { links: [{ from: 'a', to: 'b' }] },
    { links: [{ from: 'a', to: 'b', carries: 'energy', filter: ['coal'] }] },
    { events: [{ tick: 1, set: {} }] },
    { checks: [{ tick: 1, path: ['tick'] }] },
    { recipes: [{ id: 'r', ticks: 1, inputs: [{ fluid: 'water' }] }] },
  ])('refuses %j', (parts) => {
    expect(errorsIn(fileOf(parts))).not.toEqual([]);
  });
});
