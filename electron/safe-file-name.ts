import { extname } from 'node:path';

/** At four bytes each, this leaves room for an extension in the usual limit of 255 bytes. */
const MAX_STEM_CHARACTERS = 60;

/** Turns a name that may hold the user's text into one plain file name that every system takes. */
export function safeFileName(suggestion: string): string {
  const name = suggestion.replace(/[\\/:*?"<>|\p{Cc}]/gu, '-');
  const extension = /^\.\w{1,12}$/.test(extname(`x${name}`)) ? extname(`x${name}`) : '';
  const characters = [...name.slice(0, name.length - extension.length)].slice(0, MAX_STEM_CHARACTERS);
  const stem = characters.join('').replace(/^[.\s]+|[.\s]+$/g, '') || 'Untitled';
  const isDeviceName = /^(con|prn|aux|nul|com\d|lpt\d)$/i.test(stem);
  return `${stem}${isDeviceName ? '-' : ''}${extension}`;
}
