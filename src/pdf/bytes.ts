const [MINUS, POINT, ZERO] = Buffer.from("-.0");
const LONGEST_NUMBER = 24;

/** A buffer that grows. Content streams are written straight into one, since joining strings costs more than the rest. */
export class Bytes {
  data = Buffer.allocUnsafeSlow(1 << 16);
  length = 0;

  #reserve(more: number): void {
    if (this.length + more <= this.data.length) return;
    const larger = Buffer.allocUnsafeSlow((this.length + more) * 2);
    this.data.copy(larger, 0, 0, this.length);
    this.data = larger;
  }

  /** Adds text, a character to a byte. */
  text(text: string): void {
    this.#reserve(text.length);
    const { data, length } = this;
    for (let at = 0; at < text.length; at++) data[length + at] = text.charCodeAt(at);
    this.length += text.length;
  }

  byte(code: number): void {
    if (this.length === this.data.length) this.#reserve(1);
    this.data[this.length++] = code;
  }

  /** Adds a whole number, or with `decimals` a whole number of tenths, hundredths... */
  number(value: number, decimals = 0): void {
    this.#reserve(LONGEST_NUMBER);
    const { data } = this;
    if (value < 0) data[this.length++] = MINUS;
    let rest = Math.abs(value) | 0;
    let digits = 1;
    for (let power = 10; power <= rest || digits <= decimals; power *= 10) digits++;
    const end = this.length + digits + (decimals > 0 ? 1 : 0);
    for (let at = end - 1; at >= this.length; at--) {
      if (decimals > 0 && at === end - 1 - decimals) {
        data[at] = POINT;
      } else {
        const next = (rest / 10) | 0;
        data[at] = ZERO + rest - next * 10;
        rest = next;
      }
    }
    this.length = end;
  }

  /** Adds a stretch of another buffer. */
  copy(from: Bytes, start: number, count: number): void {
    this.#reserve(count);
    const { data, length } = this;
    const source = from.data;
    for (let at = 0; at < count; at++) data[length + at] = source[start + at];
    this.length += count;
  }

  /** Empties the buffer, and returns a copy of what it held. */
  take(): Uint8Array {
    const held = new Uint8Array(this.data.subarray(0, this.length));
    this.length = 0;
    return held;
  }
}
