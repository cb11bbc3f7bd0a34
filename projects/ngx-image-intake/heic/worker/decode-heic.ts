import { codecError } from '../../core/src/codec/codec';
import type { RawPixels } from '../../core/src/codec/pixels-to-bitmap';
import type { Failure, Libheif } from './libheif';

/** libheif's codes for an unsupported file type, an unsupported feature, and a codec that it lacks. */
const UNSUPPORTED = [3, 4, 11];
const OUT_OF_MEMORY = 6;
/** Room for a `heif_error`. */
const ERROR_SIZE = 16;

/** Decodes the primary picture. libheif joins the tiles, and applies the crop, turn and mirror. */
export async function decodeHeic(libheif: Libheif, bytes: Uint8Array): Promise<RawPixels> {
  const context = libheif.heif_context_alloc();
  const releases = [(): void => libheif.heif_context_free(context)];
  try {
    const opened = libheif.heif_context_read_from_memory(context, bytes);
    if (opened.code.value) throw explain(opened);
    const handle = libheif.heif_js_context_get_primary_image_handle(context);
    if (handle.code) throw explain(handle);
    releases.unshift(() => libheif.heif_image_handle_release(handle));
    const colours = readColours(libheif, handle.$$.ptr);

    const decoded = await libheif.heif_js_decode_image2(
      handle,
      libheif.heif_colorspace_RGB,
      libheif.heif_chroma_interleaved_RGBA,
    );
    if (decoded.code) throw explain(decoded);
    releases.unshift(() => libheif.heif_image_release(decoded.image));
    const [{ width, height, stride, data: rows }] = decoded.channels;
    const data = new Uint8ClampedArray(4 * width * height);
    for (let y = 0; y < height; y++)
      data.set(rows.subarray(y * stride, y * stride + 4 * width), 4 * width * y);
    const premultiplied = !!libheif._heif_image_handle_is_premultiplied_alpha(handle.$$.ptr);
    return { data, width, height, premultiplied, ...colours };
  } finally {
    for (const release of releases) release();
  }
}

function explain({ code, message }: Failure): Error {
  if (code.value === OUT_OF_MEMORY)
    return codecError('render-failed', 'heic', 'is too large to decode', message);
  return UNSUPPORTED.includes(code.value)
    ? codecError('unsupported-format', 'heic', 'uses a feature that the decoder lacks', message)
    : new Error(message);
}

/** libheif leaves pixels in the file's colour space, and has no JavaScript call that tells which that is. */
function readColours(libheif: Libheif, handle: number): Pick<RawPixels, 'profile' | 'cicp'> {
  const size = libheif._heif_image_handle_get_raw_color_profile_size(handle);
  const error = libheif._malloc(ERROR_SIZE + Math.max(4, size));
  const out = error + ERROR_SIZE;
  // The heap is looked up each time, because it is replaced when it grows.
  const numberAt = (address: number): number => new DataView(libheif.HEAPU8.buffer).getUint32(address, true);
  try {
    if (size) {
      libheif._heif_image_handle_get_raw_color_profile(error, handle, out);
      return numberAt(error) ? {} : { profile: libheif.HEAPU8.slice(out, out + size) };
    }
    libheif._heif_image_handle_get_nclx_color_profile(error, handle, out);
    if (numberAt(error)) return {};
    const nclx = numberAt(out);
    const [primaries, transfer] = [numberAt(nclx + 4), numberAt(nclx + 8)];
    libheif._heif_nclx_color_profile_free(nclx);
    // Primaries 1 are sRGB's, and 2 is "not stated". Transfers 16 and 18 are HDR; the rest are shown as sRGB's, 13.
    return primaries > 2 ? { cicp: [primaries, transfer === 16 || transfer === 18 ? transfer : 13] } : {};
  } finally {
    libheif._free(error);
  }
}
