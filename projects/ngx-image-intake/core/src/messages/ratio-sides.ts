/** A ratio as people name it: 16 and 9, or else 2.35 and 1. */
export function ratioSides(ratio: number): [width: number, height: number] {
  for (let height = 1; height <= 21; height++) {
    const width = Math.round(ratio * height);
    if (Math.abs(width / height - ratio) < 1e-4) return [width, height];
  }
  return [Number(ratio.toFixed(2)), 1];
}
