import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

const INLINE_SCRIPT = /<script id="([\w-]+)">(.*?)<\/script>/gs;
const STYLE_ATTRIBUTE = /(<\w[^<>]*?) style="[^"]*"/g;

/**
 * Makes a page fit the app's content policy. Its scripts move to files in `folder`.
 * Its style attributes go: the theme sets those that matter again, by script, as the page starts.
 */
export function withoutInlineCode(html: string, folder: string): string {
  return html.replace(STYLE_ATTRIBUTE, '$1').replace(INLINE_SCRIPT, (_whole: string, id: string, code: string) => {
    writeFileSync(join(folder, `${id}.js`), code);
    return `<script src="./${id}.js"></script>`;
  });
}
