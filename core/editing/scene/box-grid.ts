import { type Box, overlaps } from './geometry.ts';

const CELL = 512;

/** Finds the boxes in an area without looking at all of them. */
export class BoxGrid<Item extends Box> {
  private readonly cells = new Map<number, Item[]>();
  private readonly items: Item[] = [];
  private widest = 0;
  private tallest = 0;

  constructor(items: Iterable<Item> = []) {
    for (const item of items) this.add(item);
  }

  add(item: Item): void {
    const key = BoxGrid.key(Math.floor(item.x / CELL), Math.floor(item.y / CELL));
    if (!this.cells.get(key)?.push(item)) this.cells.set(key, [item]);
    this.items.push(item);
    this.widest = Math.max(this.widest, item.width);
    this.tallest = Math.max(this.tallest, item.height);
  }

  /** Far-apart cells may share a key, which costs only a longer look. */
  private static key(column: number, row: number): number {
    return (column & 0x7fff) * 0x8000 + (row & 0x7fff);
  }

  within(area: Box): Item[] {
    const left = Math.floor((area.x - this.widest) / CELL);
    const top = Math.floor((area.y - this.tallest) / CELL);
    const columns = Math.floor((area.x + area.width) / CELL) - left + 1;
    const rows = Math.floor((area.y + area.height) / CELL) - top + 1;
    if (columns * rows > Math.min(this.items.length, 0x7fff)) return this.items.filter((item) => overlaps(item, area));
    const found: Item[] = [];
    for (let column = 0; column < columns; column++) {
      for (let row = 0; row < rows; row++) {
        for (const item of this.cells.get(BoxGrid.key(left + column, top + row)) ?? []) {
          if (overlaps(item, area)) found.push(item);
        }
      }
    }
    return found;
  }
}
