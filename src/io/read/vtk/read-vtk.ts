// Reads the points and faces of a legacy VTK file, section by section.
import { axisNames } from '../../formats.js';
import type { ByteStream } from '../byte-stream.js';
import { badFile, CUT_SHORT, quote } from '../faults.js';
import { OPEN_END } from '../file-end.js';
import type { PointList } from '../point-list.js';
import { isAttribute, skipAttribute, skipField } from './attributes.js';
import { CELL_TYPE, facesOfCell, readCells, type Cells } from './cells.js';
import { addPoint, Grid, isGridKeyword } from './grid.js';
import { VtkInput } from './input.js';

const STORED_KINDS = ['POLYDATA', 'UNSTRUCTURED_GRID', 'STRUCTURED_GRID'];
const KINDS = [...STORED_KINDS, 'RECTILINEAR_GRID', 'STRUCTURED_POINTS'];
/** The type of the cells in each list of POLYDATA. Those of 0 are no surfaces. */
const POLYDATA_CELLS = new Map([
  ['VERTICES', 0],
  ['LINES', 0],
  ['POLYGONS', CELL_TYPE.polygon],
  ['TRIANGLE_STRIPS', CELL_TYPE.strip],
]);

export function readVtk(stream: ByteStream, points: PointList): 'vtk' {
  const input = new VtkInput(stream);
  points.setColumns(axisNames(3));
  const dataset = new Dataset(input, points);
  let keyword = '';
  while (input.peek() !== undefined) {
    keyword = input.word('the file').toUpperCase();
    dataset.readSection(keyword);
  }
  dataset.finish();
  if (input.endsInWord && (keyword === 'POINTS' || isGridKeyword(keyword))) points.notes.push(OPEN_END);
  return 'vtk';
}

class Dataset {
  private readonly input: VtkInput;
  private readonly points: PointList;
  private readonly kind: string;
  private readonly grid = new Grid();
  private hasPoints = false;
  /** The CELLS that wait for their CELL_TYPES. */
  private untyped: Cells | undefined;
  /** How many points or cells the attributes now being read belong to. */
  private tuples: number | undefined;
  private cellsWithoutFace = 0;
  private highestCorner = -1;

  constructor(input: VtkInput, points: PointList) {
    this.input = input;
    this.points = points;
    input.accepts('DATASET');
    this.kind = input.word('the header').toUpperCase();
    if (!KINDS.includes(this.kind)) {
      throw input.fault(`the dataset is ${quote(this.kind)}. Save it as one of ${KINDS.join(', ')}.`);
    }
  }

  /** Reads the section whose keyword was just taken. */
  readSection(keyword: string): void {
    const { input, tuples } = this;
    const isStored = STORED_KINDS.includes(this.kind);
    if (keyword === 'POINTS' && isStored && !this.hasPoints) this.readPoints();
    else if (isGridKeyword(keyword)) this.grid.read(input, keyword);
    else if (POLYDATA_CELLS.has(keyword)) this.readPolydataCells(keyword);
    else if (keyword === 'CELLS') this.untyped = this.readCellList(keyword, true);
    else if (keyword === 'CELL_TYPES') this.readCellTypes();
    else if (keyword === 'POINT_DATA' || keyword === 'CELL_DATA') this.startData(keyword);
    else if (keyword === 'FIELD') skipField(input);
    else if (isAttribute(keyword) && tuples !== undefined) skipAttribute(input, keyword, tuples);
    else {
      throw input.fault(`${quote(keyword)} is no keyword that can stand here. Check the count of the section before.`);
    }
  }

  finish(): void {
    const { kind, grid, points } = this;
    if (this.untyped?.count) throw badFile(`The VTK file has CELLS, but no CELL_TYPES. ${CUT_SHORT}`);
    if (kind === 'RECTILINEAR_GRID') grid.addRectilinear(points);
    else if (kind === 'STRUCTURED_POINTS') grid.addUniform(points, this.tuples !== undefined);
    else if (!this.hasPoints) throw badFile(`The VTK file has no POINTS. ${CUT_SHORT}`);
    if (kind === 'STRUCTURED_GRID') this.checkPointCount('DIMENSIONS', grid.pointCount);
    if (this.highestCorner >= points.seen) {
      throw badFile(
        `A cell uses point ${this.highestCorner}, but there are ${points.seen}, counted from 0. Correct it.`,
      );
    }
    if (this.cellsWithoutFace > 0) {
      points.notes.push(`Made no faces of the cells that are not flat surfaces: ${this.cellsWithoutFace}.`);
    }
  }

  private readPoints(): void {
    const { input, points } = this;
    const count = input.count('POINTS');
    const next = input.valuesOf(input.word('POINTS'), 'POINTS');
    for (let index = 0; index < count; index++) {
      const values = [next(), next(), next()];
      addPoint(values, input.line, points);
    }
    input.skipMetadata(3);
    this.hasPoints = true;
  }

  private readCellList(keyword: string, mayHoldFaces: boolean): Cells {
    const cells = readCells(this.input, keyword, mayHoldFaces && this.points.faces !== undefined);
    this.highestCorner = Math.max(this.highestCorner, cells.highest);
    return cells;
  }

  private readPolydataCells(keyword: string): void {
    const type = POLYDATA_CELLS.get(keyword);
    const { corners } = this.readCellList(keyword, Boolean(type));
    for (const cell of corners) this.addFaces(type ?? 0, cell);
  }

  private readCellTypes(): void {
    const { input } = this;
    const { count = 0, corners = [] } = this.untyped ?? {};
    const declared = input.count('CELL_TYPES');
    if (declared !== count) {
      throw input.fault(`there are ${declared} CELL_TYPES for ${count} CELLS. Correct the counts.`);
    }
    const next = input.valuesOf('int', 'CELL_TYPES');
    for (let cell = 0; cell < count; cell++) {
      const type = input.wholeNumber(next(), 'CELL_TYPES');
      if (cell < corners.length) this.addFaces(type, corners[cell]);
    }
    input.skipMetadata(1);
    this.untyped = undefined;
  }

  private addFaces(type: number, corners: number[]): void {
    const faces = facesOfCell(type, corners);
    if (!faces) this.cellsWithoutFace++;
    for (const face of faces ?? []) this.points.faces?.push(face);
  }

  private startData(keyword: string): void {
    this.tuples = this.input.count(keyword);
    if (keyword === 'POINT_DATA') this.checkPointCount(keyword, this.tuples);
  }

  private checkPointCount(keyword: string, declared: number): void {
    const held = STORED_KINDS.includes(this.kind) ? this.points.seen : this.grid.pointCount;
    if (declared !== held) {
      throw badFile(`${keyword} declares ${declared} points, but there are ${held}. Correct the counts.`);
    }
  }
}
