// Dense linear equations with a symmetric, positive-definite matrix, such as a stiffness matrix.

export class SingularMatrixError extends RangeError {
  /** `row` is the first unknown that the ones before it leave unrestrained. */
  constructor(readonly row: number) {
    super(`the matrix is singular, or not positive definite, at row ${row}`);
    this.name = "SingularMatrixError";
  }
}

// A pivot that has lost all but this share of its size is a zero blurred by rounding.
const SMALLEST_PIVOT = 1e-13;

/** The lower triangle L with A = L·Lᵀ. Both are `size` × `size`, row by row; only A's lower triangle is read. */
export function choleskyFactor(matrix: Float64Array, size: number): Float64Array {
  if (matrix.length !== size * size) throw new RangeError(`${matrix.length} numbers do not fill ${size} × ${size}`);
  const factor = new Float64Array(size * size);
  for (let row = 0; row < size; row++) {
    const start = row * size;
    // Leading zeros stay zero, so a banded matrix costs only its band.
    let first = 0;
    while (first < row && matrix[start + first] === 0) first++;
    for (let column = first; column <= row; column++) {
      const entry = matrix[start + column] as number;
      let rest = entry;
      for (let k = first; k < column; k++)
        rest -= (factor[start + k] as number) * (factor[column * size + k] as number);
      if (column < row) factor[start + column] = rest / (factor[column * size + column] as number);
      else if (rest > SMALLEST_PIVOT * Math.abs(entry)) factor[start + row] = Math.sqrt(rest);
      else throw new SingularMatrixError(row);
    }
  }
  return factor;
}

/** The x with A·x = b, from A's factor. One factor serves any number of right-hand sides. */
export function choleskySolve(factor: Float64Array, rightSide: ArrayLike<number>): Float64Array {
  const size = rightSide.length;
  if (factor.length !== size * size) throw new RangeError(`a right-hand side of ${size} does not fit the matrix`);
  const x = new Float64Array(rightSide);
  for (let row = 0; row < size; row++) {
    let rest = x[row] as number;
    for (let k = 0; k < row; k++) rest -= (factor[row * size + k] as number) * (x[k] as number);
    x[row] = rest / (factor[row * size + row] as number);
  }
  for (let row = size - 1; row >= 0; row--) {
    const known = (x[row] = (x[row] as number) / (factor[row * size + row] as number));
    for (let k = 0; k < row; k++) x[k] = (x[k] as number) - (factor[row * size + k] as number) * known;
  }
  return x;
}
