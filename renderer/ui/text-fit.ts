export interface Face {
  readonly fontSize: number;
  readonly fontWeight?: number;
}

let pen: CanvasRenderingContext2D | null = null;

export function textWidth(text: string, { fontSize, fontWeight = 400 }: Face): number {
  pen ??= document.createElement('canvas').getContext('2d') as CanvasRenderingContext2D;
  pen.font = `${fontWeight} ${fontSize}px "Inter Variable", system-ui, sans-serif`;
  return pen.measureText(text).width;
}

/** The longest start of the text that fits, and at least one letter. */
function startOf(text: string, face: Face, room: number): string {
  let start = '';
  for (const letter of text) {
    if (start && textWidth(start + letter, face) > room) break;
    start += letter;
  }
  return start;
}

export function clipped(text: string, face: Face, room: number): string {
  return textWidth(text, face) <= room ? text : `${startOf(text, face, room - face.fontSize).trimEnd()}…`;
}

/** Lines broken at spaces, or within a word that is longer than a line. */
export function wrapped(text: string, face: Face, room: number): string[] {
  const lines: string[] = [];
  for (let rest of text.split(/\r?\n/)) {
    do {
      const start = startOf(rest, face, room);
      const space = start === rest ? -1 : rest.lastIndexOf(' ', start.length);
      lines.push(space > 0 ? rest.slice(0, space) : start);
      rest = rest.slice(space > 0 ? space + 1 : start.length);
    } while (rest);
  }
  return lines;
}
