// Cholesky's method for a banded matrix, which stores only the band. Entry (row, column) is at (row + 1)·band + column.
import {SingularMatrixError} from "../core/linear.js";

export interface Banded {
  readonly size: number;
  /** How far left of the diagonal a row may reach. */
  readonly band: number;
  readonly entries: Float64Array;
}

// The factor is built three rows and three columns at a time, so that six reads serve nine products.
const BLOCK = 3;

/** Entries lie up to `reach` left of the diagonal. The band and the rows are padded to hold whole blocks. */
export function bandedMatrix(size: number, reach: number): Banded {
  const band = reach + 2 * (BLOCK - 1);
  return {size, band, entries: new Float64Array((size + BLOCK) * (band + 1))};
}

const products = new Float64Array(BLOCK * BLOCK);

/** Fills `products` with the three rows from `top` times the three from `left`, over the columns `first` to `left`. */
function multiplyRows({band, entries}: Banded, top: number, left: number, first: number): void {
  const upper = (top + 1) * band;
  const other = (left + 1) * band;
  // prettier-ignore
  let ax = 0, ay = 0, az = 0, bx = 0, by = 0, bz = 0, cx = 0, cy = 0, cz = 0;
  for (let i = upper + first, j = other + first; i < upper + left; i++, j++) {
    const a = entries[i] as number;
    const b = entries[i + band] as number;
    const c = entries[i + band + band] as number;
    const x = entries[j] as number;
    const y = entries[j + band] as number;
    const z = entries[j + band + band] as number;
    ax += a * x;
    ay += a * y;
    az += a * z;
    bx += b * x;
    by += b * y;
    bz += b * z;
    cx += c * x;
    cy += c * y;
    cz += c * z;
  }
  products[0] = ax;
  products[1] = ay;
  products[2] = az;
  products[3] = bx;
  products[4] = by;
  products[5] = bz;
  products[6] = cx;
  products[7] = cy;
  products[8] = cz;
}

/** Takes `products` from the block at `top` and `left`, and eliminates within it. */
function finishBlock({size, band, entries}: Banded, top: number, left: number): void {
  for (let row = top; row < top + BLOCK && row < size; row++) {
    const own = (row + 1) * band;
    for (let column = left; column < left + BLOCK && column <= row; column++) {
      const other = (column + 1) * band;
      let rest = (entries[own + column] as number) - (products[(row - top) * BLOCK + column - left] as number);
      for (let k = left; k < column; k++) rest -= (entries[own + k] as number) * (entries[other + k] as number);
      if (column < row) entries[own + column] = rest / (entries[other + column] as number);
      else if (rest > 0) entries[own + column] = Math.sqrt(rest);
      else throw new SingularMatrixError(row);
    }
  }
}

/** Overwrites the matrix with its factor. */
export function factorBanded(matrix: Banded): void {
  const {size, band} = matrix;
  for (let top = 0; top < size; top += BLOCK) {
    const first = Math.max(0, BLOCK * Math.ceil((top + BLOCK - 1 - band) / BLOCK)) | 0;
    for (let left = first; left <= top; left += BLOCK) {
      multiplyRows(matrix, top, left, first);
      finishBlock(matrix, top, left);
    }
  }
}

/** Overwrites the right-hand side with the solution. */
export function solveBanded({size, band, entries}: Banded, x: Float64Array): void {
  for (let row = 0; row < size; row++) {
    const start = (row + 1) * band;
    let rest = x[row] as number;
    for (let k = Math.max(0, row - band); k < row; k++) rest -= (entries[start + k] as number) * (x[k] as number);
    x[row] = rest / (entries[start + row] as number);
  }
  for (let row = size - 1; row >= 0; row--) {
    const start = (row + 1) * band;
    const known = (x[row] = (x[row] as number) / (entries[start + row] as number));
    for (let k = Math.max(0, row - band); k < row; k++)
      x[k] = (x[k] as number) - (entries[start + k] as number) * known;
  }
}
