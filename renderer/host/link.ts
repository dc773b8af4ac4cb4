import { strFromU8, strToU8, zlibSync } from 'fflate';

/** A fragment is this, the count of the characters that follow the dot, a dot, and zlib data in base64url. */
const PREFIX = '#scenario=';
/** Chromium follows no address of more than 2 MB. */
const MAX_LINK_CHARACTERS = 1_000_000;
export const MAX_UNPACKED_BYTES = 10_000_000;
/** Deflate expands about a thousandfold at most, so a piece this small cannot overshoot the limit by much. */
const PIECE_BYTES = 1024;

/** Throws, in words fit to show, for an address that is no web address or a scenario that is too large. */
export function makeLink(address: string, json: string): string {
  const typed = address.trim();
  let url: URL;
  try {
    url = new URL(/^[a-z][a-z\d+.-]*:(?!\d)/i.test(typed) ? typed : `https://${typed}`);
  } catch {
    throw new Error('That is not a web address.');
  }
  if (!/^https?:$/.test(url.protocol)) throw new Error('The address must begin with https:// or http://.');
  url.hash = '';
  const bytes = strToU8(json);
  const base64 = btoa(strFromU8(zlibSync(bytes, { level: 9 }), true));
  const data = base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
  if (bytes.length > MAX_UNPACKED_BYTES || data.length > MAX_LINK_CHARACTERS)
    throw new Error('This scenario is too large for a link. Send its file instead.');
  return `${url.href}${PREFIX}${data.length}.${data}`;
}

export function carriesScenario(fragment: string): boolean {
  return fragment.startsWith(PREFIX);
}

/** Null if there is more than the limit. */
async function unpack(packed: Uint8Array): Promise<string | null> {
  let sent = 0;
  const pieces = new ReadableStream<BufferSource>({
    pull(controller) {
      if (sent >= packed.length) controller.close();
      else controller.enqueue(packed.slice(sent, sent + PIECE_BYTES));
      sent += PIECE_BYTES;
    },
  });
  // Unlike fflate, this verifies the checksum.
  const reader = pieces.pipeThrough(new DecompressionStream('deflate')).getReader();
  const decoder = new TextDecoder();
  let [text, size] = ['', 0];
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    size += read.value.length;
    if (size > MAX_UNPACKED_BYTES) return reader.cancel().then(() => null);
    text += decoder.decode(read.value, { stream: true });
  }
  return text;
}

/** The JSON in a fragment that carries a scenario. Rejects in words fit to show. */
export async function readFragment(fragment: string): Promise<string> {
  const [count, rest = ''] = fragment
    .slice(PREFIX.length)
    .replace(/%(20|0A|0D)/gi, '')
    .split('.');
  const damaged = new Error('This link is damaged: some of its characters have changed. Ask for it again.');
  if (!/^\d*$/.test(count)) throw damaged;
  if (rest === '' || rest.length < Number(count))
    throw new Error('This link is cut off: its end is missing. Copy the whole link, or ask for the file.');
  let text: string | null;
  try {
    // What follows the counted characters is the punctuation of the message that the link came in.
    const base64 = rest.slice(0, Number(count)).replaceAll('-', '+').replaceAll('_', '/');
    text = await unpack(strToU8(atob(base64), true));
  } catch {
    throw damaged;
  }
  if (text === null) throw new Error('This link unpacks to more than 10 MB, so it was not opened.');
  return text;
}
