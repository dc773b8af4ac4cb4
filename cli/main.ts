import { isMainThread } from 'node:worker_threads';
import { Command, CommanderError, InvalidArgumentError, Option } from 'commander';
import { readWhole } from '../core/base/typed-number.ts';
import { description, version } from '../package.json';
import { check } from './check.ts';
import { explain } from './explain.ts';
import { complain, EXIT } from './failure.ts';
import { importPacks } from './import.ts';
import { run } from './run.ts';
import { size } from './size.ts';
import { exactNumber, type SweepOptions, sweep } from './sweep.ts';
import { serveSweep } from './sweep-threads.ts';

function wholeUpTo(max: number, unit?: string): (text: string) => number {
  return (text) => {
    const typed = readWhole(text, unit);
    if (!typed.ok) throw new InvalidArgumentError(`${typed.reason}.`);
    if (typed.value < 0) throw new InvalidArgumentError('It cannot be negative.');
    if (typed.value > max) throw new InvalidArgumentError(`It can be at most ${max}.`);
    return typed.value;
  };
}

const program = new Command('tickworks')
  .description(description)
  .version(version)
  .exitOverride()
  .configureOutput({ outputError: (text) => complain(text.replace(/^error: /, '').trimEnd()) })
  .addHelpText('afterAll', '\nExit codes: 0 done, 1 a check failed, 2 bad input.');

program
  .command('run')
  .description('run a scenario without a window, and print its nodes, links and ledger')
  .argument('<file>', 'a scenario file, or - for standard input')
  .requiredOption('--ticks <n>', 'how long to run: 400, 40k or 5min', wholeUpTo(Number.MAX_SAFE_INTEGER, 'ticks'))
  .option('--json', 'print the report as JSON')
  .addOption(new Option('--csv', 'print the pinned readings, or else all, for every tick').conflicts('json'))
  .action(run);

program
  .command('check')
  .description('run the checks that are saved in each scenario, or mark answers to a lesson')
  .argument('<file...>', 'scenario files, or patterns such as answers/*.json')
  .option('--lesson <file>', 'mark the files against the goals and locks of this lesson')
  .option('--csv', 'with --lesson, print the marks as CSV')
  .action(check);

program
  .command('explain')
  .description('run a scenario, and say what is not working and why')
  .argument('<file>', 'a scenario file')
  .option(
    '--ticks <n>',
    'how long to run first; 0 checks only the design',
    wholeUpTo(Number.MAX_SAFE_INTEGER, 'ticks'),
    2400,
  )
  .option('--fixes', 'try changes by simulation, and list those that help')
  .action(explain);

program
  .command('sweep')
  .description('run a scenario once for each value of one setting, and print the totals as CSV')
  .argument('<file>', 'a scenario file')
  .addOption(new Option('--node <id>', 'the node whose setting varies').conflicts('link'))
  .option('--link <id>', 'or the link, such as "gen->bat"')
  .requiredOption('--setting <name>', 'the setting, as the file names it')
  .option('--from <value>', 'the first value', exactNumber)
  .option('--to <value>', 'the last value', exactNumber)
  .option('--step <value>', 'the gap between values (default: 1)', exactNumber)
  .addOption(new Option('--values <value...>', 'a list in place of a range').conflicts(['from', 'to', 'step']))
  .requiredOption('--ticks <n>', 'how long each run is', wholeUpTo(Number.MAX_SAFE_INTEGER, 'ticks'))
  .option('--jobs <n>', 'how many run at once (default: one for each core)', wholeUpTo(256))
  .action((file: string, options: SweepOptions) => sweep(file, options, new URL(import.meta.url)));

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

program
  .command('size')
  .description('work out the machines, energy and inputs for a target, and confirm them by simulation')
  .argument('<target>', 'such as "60 iron ingots a minute"')
  .argument('[file]', 'a scenario whose recipes come first')
  .option('--also <target>', 'a further target; may be repeated', collect)
  .option('--from <input>', 'make the most that this allows, such as "60 iron ore a minute"; may be repeated', collect)
  .option('--use <thing=recipe>', 'make an item or fluid by this recipe; may be repeated', collect)
  .option('--raw <thing>', 'bring an item or fluid in; may be repeated', collect)
  .option('--ban <recipe>', 'never use this recipe; may be repeated', collect)
  .option('--cost <thing=cost>', 'what bringing one in costs, where an iron ore is 1; may be repeated', collect)
  .option('--without-mod <mod>', 'use no recipe of this mod; may be repeated', collect)
  .option('--without-tier <tier>', 'use no machine of this tier; may be repeated', collect)
  .option('--fuel <item>', 'what furnaces burn (default: coal)')
  .option('--out <file>', 'save the sized factory')
  .option('--json', 'print the plan as JSON')
  .addOption(new Option('--csv', 'print the build list as CSV').conflicts('json'))
  .action(size);

for (const command of program.commands) {
  command.option(
    '--pack <pack>',
    'use the recipes of a modpack, mod jar or data pack; repeat it for several, in load order',
    (path: string, earlier: string[] = []) => [...earlier, path],
  );
}

program
  .command('import')
  .description('read a modpack, mod jars or data packs, and say what was read, guessed and skipped')
  .argument('<pack...>', 'instance or mods folders, jars, zips or .mrpack files, in load order')
  .option('--json', 'print the summary as JSON')
  .option('--out <file>', 'write all that was read as a scenario without nodes')
  .action(importPacks);

program
  .command('serve')
  .description('serve the editor on this computer only, and print its address')
  .argument('[file]', 'a scenario to open')
  .option('--port <n>', 'the port to listen on (default: 7420, or a free one if that is taken)', wholeUpTo(65_535))
  .action(async (file: string | undefined, { port }: { port?: number }) => {
    const { serve } = await import('./serve.ts');
    await serve({ file, port });
  });

process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  // A reader such as `head` has seen enough. The work goes on, so that the exit code still tells the truth.
  if (error.code === 'EPIPE') return;
  complain(`cannot write the output: ${error.message}`);
  process.exit(EXIT.badInput);
});
// With standard error gone there is nowhere left to say so.
process.stderr.on('error', () => {});

if (!isMainThread) serveSweep();
else
  program.parseAsync().catch((error: unknown) => {
    if (!(error instanceof CommanderError)) complain(error);
    process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? 0 : EXIT.badInput;
  });
