const LF = 10;
const CR = 13;
const BLOCK_BYTES = 4096;

/** Line numbers for byte offsets, counted only as far as they are asked for. CR, LF and CRLF each end a line. */
export class Lines {
  private readonly lineAtBlock = [1];

  constructor(private readonly bytes: Buffer) {}

  at(offset: number): number {
    const block = Math.floor(offset / BLOCK_BYTES);
    for (let known = this.lineAtBlock.length; known <= block; known++) {
      this.lineAtBlock.push(this.countFromBlock(known - 1, known * BLOCK_BYTES));
    }
    return this.countFromBlock(block, offset);
  }

  private countFromBlock(block: number, end: number): number {
    const { bytes } = this;
    let line = this.lineAtBlock[block] as number;
    for (let at = block * BLOCK_BYTES; at < end; at++) {
      if (bytes[at] === LF || (bytes[at] === CR && bytes[at + 1] !== LF)) line++;
    }
    return line;
  }
}
