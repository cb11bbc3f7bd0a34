import type { Rect } from '../../src/crop/image-edit';
import type { Component } from './header';
import type { Arena } from './kernels';
import { Scan, type JpegFile } from './scan';
import { huffmanTable, scaleTable } from './tables';

/** The samples of one component, in a ring of rows. */
export interface Plane {
  /** The samples that one side of a block becomes: 8, 4, 2 or 1. */
  side: number;
  /** Samples for each pixel of the picture. */
  scaleX: number;
  scaleY: number;
  /** The rows of samples in a row of coded units. */
  unitRows: number;
  /** The first column that is held. */
  firstColumn: number;
  /** The address that a row's column 0 has, or would have. */
  rowAt(row: number): number;
}

/** The most bytes that a block takes: 64 codes of 16 bits with numbers of 11, and a restart marker. */
const LONGEST_BLOCK = 220;
/** The numbers in the kernels' record of a component, of which the first is where its next rows go. */
const RECORD = 16;

/** The samples for each pixel that a component has with blocks of this side, in its coarser direction. */
function density({ across, down }: Component, luma: Component, side: number): number {
  return (Math.min(across / luma.across, down / luma.down) * side) / 8;
}

/** The least side of block that gives a component `scale` samples for each pixel, or else the whole block. */
export function sideFor(component: Component, luma: Component, scale: number): number {
  return [1, 2, 4].find((side) => density(component, luma, side) >= scale) ?? 8;
}

/** Decodes a JPEG's Y, Cb and Cr from the top down, as far as they are asked for. */
export class Planes {
  readonly planes: Plane[];
  private readonly scan: Scan;
  private readonly records: number;
  private readonly units: number;
  private readonly restartInterval: number;
  /** The coded units that get samples. The others are only read past. */
  private readonly window: { left: number; right: number; top: number };
  private rowsDone = 0;

  /** Only the pixels of `area` get samples, and only the last `rowsHeld` rows of pixels stay. */
  constructor(
    private readonly arena: Arena,
    file: JpegFile,
    scale: number,
    area: Rect,
    rowsHeld: number,
  ) {
    const { components, width, restartInterval } = file.header;
    const [luma] = components;
    const [unitWidth, unitHeight] = [8 * luma.across, 8 * luma.down];
    this.units = Math.ceil(width / unitWidth);
    this.restartInterval = restartInterval;
    // Colour is blended with that of the next sample, so the window has a unit to spare on each side.
    const left = Math.max(0, Math.floor(area.x / unitWidth) - 1);
    const right = Math.min(this.units, Math.ceil((area.x + area.width) / unitWidth) + 1);
    this.window = { left, right, top: Math.floor(area.y / unitHeight) - 1 };
    this.scan = new Scan(arena, file, this.units * (luma.across * luma.down + 2) * LONGEST_BLOCK);

    const records = new Uint32Array(RECORD * components.length);
    const tables = new Map<Uint8Array, number>();
    const tableFor = (codes: Uint8Array, isDc: boolean): number => {
      const address = tables.get(codes) ?? arena.store(huffmanTable(codes, isDc));
      tables.set(codes, address);
      return address;
    };
    this.planes = components.map((component, n) => {
      const { across, down } = component;
      const side = sideFor(component, luma, scale);
      const [stride, unitRows] = [(right - left) * across * side, down * side];
      const rows = (Math.ceil(rowsHeld / unitHeight) + 2) * unitRows;
      const firstColumn = left * across * side;
      const origin = arena.reserve(rows * stride) - firstColumn;
      const codes = [tableFor(component.dcCodes, true), tableFor(component.acCodes, false)];
      const scales = arena.store(scaleTable(component.quantisation, side));
      records.set([0, stride, side, across, down, ...codes, scales], RECORD * n);
      const [scaleX, scaleY] = [(across * side) / unitWidth, unitRows / unitHeight];
      return { side, scaleX, scaleY, unitRows, firstColumn, rowAt: (row) => origin + (row % rows) * stride };
    });
    this.records = arena.store(records);
  }

  /** Whether a plane has its rows up to `end`. */
  has({ unitRows }: Plane, end: number): boolean {
    return this.rowsDone * unitRows >= end;
  }

  /** Decodes the next row of coded units. */
  async advance(): Promise<void> {
    const { arena, scan, rowsDone, units, restartInterval } = this;
    const { left, right, top } = this.window;
    if (scan.isLow) await scan.fill();
    const records = new Uint32Array(arena.buffer, this.records);
    this.planes.forEach(({ rowAt, unitRows, firstColumn }, n) => {
      records[RECORD * n] = rowAt(rowsDone * unitRows) + firstColumn;
    });
    const end = rowsDone < top ? left : right;
    scan.position = arena.kernels.decodeRow(
      scan.position,
      this.records,
      rowsDone,
      units,
      restartInterval,
      left,
      end,
    );
    if (scan.isOverrun) throw new Error('The scan is damaged.');
    this.rowsDone++;
  }
}
