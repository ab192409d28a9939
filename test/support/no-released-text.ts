// Stands in for engine/core/released-text.ts, so that a quantity which the book failed to hold is left in US units.
export const withReleasedQuantities = (text) => text;
