/** Lends a loaded `<img>` of a file. */
export async function withImage<T>(file: File, use: (image: HTMLImageElement) => Promise<T>): Promise<T> {
  const image = Object.assign(new Image(), { src: URL.createObjectURL(file) });
  await new Promise((resolve) => (image.onload = resolve));
  return use(image).finally(() => URL.revokeObjectURL(image.src));
}
