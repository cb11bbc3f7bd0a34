import { codecError } from '../../core/src/codec/codec';
import type { Handle, Libheif } from './libheif';
import type { Rows } from './reduce';
import { coloursByNumber, type Colours } from './to-srgb';

/** libheif's codes for an unsupported file type, an unsupported feature, and a codec that it lacks. */
const UNSUPPORTED = [3, 4, 11];
const OUT_OF_MEMORY = 6;
/** A `heif_error` is a code, a subcode and the address of a message. */
const ERROR_SIZE = 16;
const [RGB, INTERLEAVED_RGBA, INTERLEAVED_CHANNEL] = [1, 11, 10];

function explain(code: number, message: string): Error {
  if (code === OUT_OF_MEMORY) return codecError('render-failed', 'heic', 'is too large to decode', message);
  return UNSUPPORTED.includes(code)
    ? codecError('unsupported-format', 'heic', 'uses a feature that the decoder lacks', message)
    : new Error(message);
}

/** A file that libheif has parsed. Pictures are named by the addresses of their handles. */
export class HeicFile {
  readonly primary: number;
  private readonly context: Handle;
  private readonly handle: Handle;

  constructor(
    readonly libheif: Libheif,
    bytes: Uint8Array,
  ) {
    this.context = libheif.heif_context_alloc();
    const opened = libheif.heif_context_read_from_memory(this.context, bytes);
    const handle = opened.code.value
      ? opened
      : libheif.heif_js_context_get_primary_image_handle(this.context);
    if (handle.code) {
      libheif.heif_context_free(this.context);
      throw explain(handle.code.value, handle.message);
    }
    this.handle = handle;
    this.primary = handle.$$.ptr;
  }

  get address(): number {
    return this.context.$$.ptr;
  }

  close(): void {
    this.libheif.heif_image_handle_release(this.handle);
    this.libheif.heif_context_free(this.context);
  }

  /** Gives the `count` numbers that a C function writes to `out`, and throws what it writes to `error`. */
  call(count: number, use: (error: number, out: number) => void): number[] {
    const { libheif } = this;
    const size = ERROR_SIZE + 4 * count;
    const error = libheif._malloc(size);
    try {
      libheif.HEAPU8.fill(0, error, error + size);
      use(error, error + ERROR_SIZE);
      const [code, , message] = this.numbersAt(error, 3);
      if (!code) return this.numbersAt(error + ERROR_SIZE, count);
      throw explain(
        code,
        String.fromCharCode(...libheif.HEAPU8.subarray(message, libheif.HEAPU8.indexOf(0, message))),
      );
    } finally {
      libheif._free(error);
    }
  }

  /** Lends a picture's pixels, upright and with its tiles joined. */
  withPicture<Result>(picture: number, use: (rows: Rows) => Result): Result {
    const [image] = this.call(1, (error, out) =>
      this.libheif._heif_decode_image(error, picture, out, RGB, INTERLEAVED_RGBA, 0),
    );
    return this.lend(image, use);
  }

  /** Lends the pixels of one of the primary picture's tiles, as they are stored. */
  withTile<Result>(column: number, row: number, use: (rows: Rows) => Result): Result {
    const { libheif } = this;
    const options = libheif._heif_decoding_options_alloc();
    try {
      // After the version comes `ignore_transformations`.
      libheif.HEAPU8[options + 1] = 1;
      const [image] = this.call(1, (error, out) =>
        libheif._heif_image_handle_decode_image_tile?.(
          error,
          this.primary,
          out,
          RGB,
          INTERLEAVED_RGBA,
          options,
          column,
          row,
        ),
      );
      return this.lend(image, use);
    } finally {
      libheif._heif_decoding_options_free(options);
    }
  }

  /** libheif leaves pixels in the file's colour space, and has no JavaScript call that tells which that is. */
  coloursOf(picture: number): Colours {
    const { libheif } = this;
    const size = libheif._heif_image_handle_get_raw_color_profile_size(picture);
    try {
      if (size) {
        const numbers = this.call(Math.ceil(size / 4), (error, out) =>
          libheif._heif_image_handle_get_raw_color_profile(error, picture, out),
        );
        return { profile: new Uint8Array(Uint32Array.from(numbers).buffer, 0, size) };
      }
      const [nclx] = this.call(1, (error, out) =>
        libheif._heif_image_handle_get_nclx_color_profile(error, picture, out),
      );
      const [, primaries, transfer] = this.numbersAt(nclx, 3);
      libheif._heif_nclx_color_profile_free(nclx);
      return coloursByNumber(primaries, transfer);
    } catch {
      // It states no colours.
      return {};
    }
  }

  /** The heap is looked up each time, because it is replaced when it grows. */
  private numbersAt(address: number, count: number): number[] {
    return Array.from(new Uint32Array(this.libheif.HEAPU8.buffer, address, count));
  }

  private lend<Result>(image: number, use: (rows: Rows) => Result): Result {
    const { libheif } = this;
    try {
      let start = 0;
      const [stride] = this.call(1, (_, out) => {
        start = libheif._heif_image_get_plane_readonly(image, INTERLEAVED_CHANNEL, out) >>> 0;
      });
      if (!start) throw new Error('The picture has no pixels.');
      const width = libheif._heif_image_get_width(image, INTERLEAVED_CHANNEL);
      const height = libheif._heif_image_get_height(image, INTERLEAVED_CHANNEL);
      return use({ bytes: libheif.HEAPU8.subarray(start, start + stride * height), width, height, stride });
    } finally {
      libheif._heif_image_release(image);
    }
  }
}
