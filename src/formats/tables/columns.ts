// Some cells can only be read by their column: 03/02/1981 by the other dates, and 101.0 by the other numbers.
import type { Reading } from "../reader.ts";
import type { SourceField, SourceRecord } from "../source-record.ts";
import { type DayOrder, daysByOrder } from "./dates.ts";

/** What the cells of a column have shown so far. */
interface Column {
  /** The first date that can only be read in each order. */
  orders: Map<DayOrder, SourceRecord>;
  /** Whether it has a number that does not end in .0, as the codes 1.0 and 1.1 of an outline do. */
  hasOtherNumbers: boolean;
  hasShortYears: boolean;
  /** Its cells that are still in doubt. */
  dates: SourceField[];
  pointZeros: SourceField[];
}

/** Programs that keep numbers as fractions write every whole one so. */
const POINT_ZERO = /^\d+\.0$/;
const OTHER_NUMBER = /^\d+(\.\d+)*$/;

/** Reads the doubtful cells of one table. Records are held back, in their order, while a cell of theirs is in doubt. */
export class ColumnEvidence {
  readonly #columns = new Map<string, Column>();
  readonly #reading: Reading;
  #held: SourceRecord[] = [];

  constructor(reading: Reading) {
    this.#reading = reading;
  }

  /** Takes the next record, and gives those that are ready. */
  add(record: SourceRecord): SourceRecord[] {
    for (const field of record.fields) if (/^\d/.test(field.value)) this.#note(field, record);
    this.#held.push(record);
    for (const { dates, pointZeros } of this.#columns.values()) if (dates.length + pointZeros.length > 0) return [];
    return this.#held.splice(0);
  }

  /** Gives the rest, at the end of the table. */
  finish(): SourceRecord[] {
    for (const { pointZeros } of this.#columns.values())
      for (const field of pointZeros) field.value = field.value.replace(".0", "");
    return this.#held.splice(0);
  }

  #note(field: SourceField, record: SourceRecord): void {
    const column: Column = this.#columns.get(field.tag) ?? {
      orders: new Map(),
      hasOtherNumbers: false,
      hasShortYears: false,
      dates: [],
      pointZeros: [],
    };
    this.#columns.set(field.tag, column);
    if (POINT_ZERO.test(field.value)) {
      if (!column.hasOtherNumbers) column.pointZeros.push(field);
    } else if (OTHER_NUMBER.test(field.value)) {
      column.hasOtherNumbers = true;
      column.pointZeros = [];
    }

    const days = daysByOrder(field.value);
    if (days.size === 0) return;
    if (!column.hasShortYears && !/\d{4}/.test(field.value)) {
      column.hasShortYears = true;
      const message = `This column has years of two digits, as in ${field.value}. They are read as 1930 to 2029.`;
      this.#warn(field.tag, record, message);
    }
    if (days.size === 1 && !column.orders.has([...days.keys()][0])) {
      column.orders.set([...days.keys()][0], record);
      if (column.orders.size === 2) this.#reportBothOrders(field.tag, column, record);
    }
    if (new Set(days.values()).size === 1) [field.day] = days.values();
    else if (column.orders.size < 2) column.dates.push(field);
    if (column.orders.size !== 1) return;
    const [order] = column.orders.keys();
    for (const date of column.dates.splice(0)) date.day = daysByOrder(date.value).get(order);
  }

  #reportBothOrders(field: string, { orders }: Column, record: SourceRecord): void {
    const [dayFirst, monthFirst] = [orders.get("day first")?.line, orders.get("month first")?.line];
    const message = `This column has the day first in row ${dayFirst} and the month first in row ${monthFirst}, so a date such as 03/02/1981 may be misread.`;
    this.#warn(field, record, message);
  }

  #warn(field: string, { sheet, line }: SourceRecord, message: string): void {
    this.#reading.report({
      severity: "warning",
      code: "unsure-value",
      file: this.#reading.file,
      sheet,
      line,
      field,
      message,
      hint: "Write its dates as YYYY-MM-DD.",
    });
  }
}
