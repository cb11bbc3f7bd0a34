/** Opens the message of each rule on a picture's size or shape. */
export function describeSize(width: number, height: number): string {
  return `This picture is ${width} × ${height}.`;
}
