const CHUNK_BITS = 10;
const CHUNK_ROWS = 1 << CHUNK_BITS;
const MOST_UNPACKED = 256;
const LONGEST_NUMBER = 5;

/** A growing table of whole numbers, of which a small one takes a byte. Reading is fast near what was last read. */
export class PackedRows {
  length = 0;
  private readonly packed: Uint8Array[] = [];
  /** By chunk, oldest first. */
  private readonly unpacked = new Map<number, Int32Array>();
  private readonly open: Int32Array;
  private readonly scratch: Uint8Array;
  private lastRead: { chunk: number; numbers: Int32Array } | undefined;

  constructor(private readonly width: number) {
    this.open = new Int32Array(width * CHUNK_ROWS);
    this.scratch = new Uint8Array(this.open.length * LONGEST_NUMBER);
  }

  add(row: readonly number[]): void {
    const at = (this.length++ % CHUNK_ROWS) * this.width;
    for (let column = 0; column < this.width; column++) this.open[at + column] = row[column];
    if (this.length % CHUNK_ROWS === 0) this.packed.push(this.pack());
  }

  get(row: number, column: number): number {
    return this.numbersOf(row >> CHUNK_BITS)[(row % CHUNK_ROWS) * this.width + column];
  }

  private numbersOf(chunk: number): Int32Array {
    if (chunk === this.packed.length) return this.open;
    if (this.lastRead?.chunk !== chunk)
      this.lastRead = { chunk, numbers: this.unpacked.get(chunk) ?? this.unpack(chunk) };
    return this.lastRead.numbers;
  }

  /** Seven bits to a byte, lowest first. The top bit says that more follow. */
  private pack(): Uint8Array {
    const { open, scratch } = this;
    let size = 0;
    for (let index = 0; index < open.length; index++) {
      let rest = open[index] >>> 0;
      for (; rest > 0x7f; rest >>>= 7) scratch[size++] = rest | 0x80;
      scratch[size++] = rest;
    }
    return scratch.slice(0, size);
  }

  private unpack(chunk: number): Int32Array {
    const [oldest] = this.unpacked;
    const isFull = this.unpacked.size === MOST_UNPACKED;
    if (isFull) this.unpacked.delete(oldest[0]);
    const numbers = isFull ? oldest[1].fill(0) : new Int32Array(this.open.length);
    const bytes = this.packed[chunk];
    for (let at = 0, index = 0, shift = 0; at < bytes.length; at++) {
      numbers[index] |= (bytes[at] & 0x7f) << shift;
      shift = bytes[at] > 0x7f ? shift + 7 : 0;
      if (shift === 0) index++;
    }
    this.unpacked.set(chunk, numbers);
    return numbers;
  }
}
