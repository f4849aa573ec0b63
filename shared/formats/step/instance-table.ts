/** The keyword of an instance that could not be read. It keeps its `#id`, so references to it do not dangle. */
export const UNREADABLE = -1;

const EMPTY_SLOT = 0;

/** A file's instances as three columns of numbers. An instance is known by its row. */
export class InstanceTable {
  size = 0;
  private ids: Float64Array;
  private offsets: Uint32Array;
  private keywords: Int32Array;
  /** An open-addressed hash table from `#id` to row + 1. A Map would cost five times the memory. */
  private slots = new Uint32Array(1);

  constructor(expectedRows: number) {
    this.ids = new Float64Array(expectedRows + 1);
    this.offsets = new Uint32Array(expectedRows + 1);
    this.keywords = new Int32Array(expectedRows + 1);
  }

  add(id: number, offset: number, keyword: number): void {
    if (this.size === this.ids.length) {
      this.ids = copied(this.ids, new Float64Array(this.size * 2));
      this.offsets = copied(this.offsets, new Uint32Array(this.size * 2));
      this.keywords = copied(this.keywords, new Int32Array(this.size * 2));
    }
    this.ids[this.size] = id;
    this.offsets[this.size] = offset;
    this.keywords[this.size++] = keyword;
  }

  /** Makes `rowOf` work. Of two instances with one `#id` the first counts, and the second becomes unreadable. */
  seal(onDuplicate: (row: number, firstRow: number) => void): void {
    this.slots = new Uint32Array(2 ** Math.ceil(Math.log2(this.size * 1.4 + 2)));
    for (let row = 0; row < this.size; row++) {
      const slot = this.slotOf(this.id(row));
      const taken = this.slots[slot] as number;
      if (taken === EMPTY_SLOT) {
        this.slots[slot] = row + 1;
      } else {
        this.keywords[row] = UNREADABLE;
        onDuplicate(row, taken - 1);
      }
    }
  }

  /** -1 if the file has no such instance. */
  rowOf(id: number): number {
    return (this.slots[this.slotOf(id)] as number) - 1;
  }

  id(row: number): number {
    return this.ids[row] as number;
  }

  offset(row: number): number {
    return this.offsets[row] as number;
  }

  keyword(row: number): number {
    return this.keywords[row] as number;
  }

  /** Neighbouring ids get neighbouring slots, which is kind to the cache; only collisions are scattered. */
  private slotOf(id: number): number {
    const mask = this.slots.length - 1;
    for (let slot = id & mask; ; slot = (slot + ((Math.imul(id, 0x9e3779b1) >>> 7) | 1)) & mask) {
      const taken = this.slots[slot] as number;
      if (taken === EMPTY_SLOT || this.ids[taken - 1] === id) return slot;
    }
  }
}

function copied<T extends Float64Array | Uint32Array | Int32Array>(from: T, to: T): T {
  to.set(from);
  return to;
}
