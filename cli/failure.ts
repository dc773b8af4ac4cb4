import { printable } from './table.ts';

export const EXIT = { checkFailed: 1, badInput: 2 } as const;

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Says what went wrong on standard error, without a stack trace. */
export function complain(error: unknown): void {
  const lines = messageOf(error).split('\n').map(printable);
  process.stderr.write(`tickworks: ${lines.join('\n')}\n`);
}

/** Puts the file's name before the message of whatever `work` throws. */
export async function blamingFile<Value>(file: string, work: () => Promise<Value>): Promise<Value> {
  try {
    return await work();
  } catch (error) {
    throw new Error(`${file}: ${messageOf(error)}`, { cause: error });
  }
}
