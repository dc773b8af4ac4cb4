import { afterAll, describe, expect, it } from 'vitest';
import { buildCommand } from './testing/command.ts';

const command = await buildCommand();
afterAll(() => command.remove());

const line = (rest = {}, carries = 'energy') =>
  command.file('line.json', {
    nodes: [
      { id: 'feed', kind: 'supply', label: '=HYPERLINK("x")', settings: { carries, rate: 30 } },
      { id: 'load', kind: 'sink', settings: { carries } },
    ],
    links: [{ from: 'feed', to: 'load', carries }],
    ...rest,
  });
const linesOf = ({ stdout }) => stdout.trimEnd().split('\r\n');
const sweep = (file, words) => command.run('sweep', file, ...words.split(' '));

describe('run --csv', () => {
  it('gives every reading of a file without pins on every tick, with labels as text', async () => {
    const events = [{ tick: 2, node: 'feed', set: { rate: 7 } }];
    expect(linesOf(await command.run('run', line({ events }), '--ticks', '2', '--csv'))).toEqual([
      `tick,seconds,"'=HYPERLINK(""x""): Rate (E/t)",load: Rate (E/t),"'=HYPERLINK(""x"") → load: Flow (E/t)"`,
      '0,0,0,0,0',
      '1,0.05,30,30,30',
      '2,0.1,7,7,7',
    ]);
  });

  it('gives only the pinned readings, to the end of a long run', async () => {
    const file = line({ pins: [{ link: 'feed->load', reading: 'moved' }] });
    const lines = linesOf(await command.run('run', file, '--ticks', '20k', '--csv'));
    expect([lines.length, lines.at(-1)]).toEqual([20_002, '20000,1000,600000']);
  });
});

describe('sweep', () => {
  it('gives a row for each value in order, the same on one thread as on several', async () => {
    const file = line({ pins: [{ node: 'load', reading: 'figure' }] });
    const words = '--link feed->load --setting rate --from 40 --to 5 --step 15 --ticks 10 --jobs';
    const many = await sweep(file, `${words} 3`);
    expect(linesOf(many)).toEqual([
      'feed->load rate,load: Rate (E/t),energy made,energy used,energy lost,energy stored',
      '40,30,300,300,0,0',
      '25,25,250,250,0,0',
      '10,10,100,100,0,0',
    ]);
    expect(await sweep(file, `${words} 1`)).toEqual(many);
  });

  it('steps exactly through fluid amounts', async () => {
    const result = await sweep(
      line({}, 'fluid'),
      '--node feed --setting rate --from 0.1 --to 300mB --step 0.1 --ticks 10',
    );
    expect(linesOf(result).slice(1)).toEqual(['0.1,1,1,0,0', '0.2,2,2,0,0', '0.3,3,3,0,0']);
  });

  it('takes a list of values that are not numbers', async () => {
    const result = await sweep(line(), '--link feed->load --setting enabled --values false true --ticks 2');
    expect(linesOf(result).slice(1)).toEqual(['false,0,0,0,0', 'true,60,60,0,0']);
  });

  it.each([
    ['--node fed --setting rate --values 1', 'line.json: There is no node "fed". Did you mean "feed"?'],
    ['--node feed --setting rat --values 1', 'has no setting "rat". Did you mean "rate"?'],
    ['--node feed --setting rate --from 1 --to 2 --step 0.5', 'rate of "feed" cannot be 1.5.'],
    ['--node feed --setting rate --from 1 --to 2 --step 0', 'The step must be more than 0.'],
    ['--node feed --setting rate --from 1 --to 1M', 'That makes 1000000 runs'],
    ['--node feed --setting carries --values fluid', 'It would change more than that setting'],
    ['--node feed --setting rate --from 1', 'give a range'],
    ['--setting rate --values 1', '--node or --link'],
    ['--node feed --setting rate --values 1 5e15 6e15', 'line.json: with rate 5e15: '],
  ])('refuses %s', async (words, reason) => {
    expect(await sweep(line(), `${words} --ticks 5`)).toEqual({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining(reason),
    });
  });
});
