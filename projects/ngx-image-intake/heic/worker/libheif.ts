/** An object of libheif's. `$$.ptr` is its address, which the plain C functions take. */
export interface Handle {
  $$: { ptr: number };
  code?: undefined;
}

/** One of libheif's enum values. */
interface Constant {
  value: number;
}

export interface Failure {
  code: Constant;
  message: string;
}

export interface Decoded {
  image: Handle;
  channels: { width: number; height: number; stride: number; data: Uint8Array }[];
  code?: undefined;
}

/** The part of libheif-js that is used. A C function that can fail writes its error to its first argument. */
export interface Libheif {
  HEAPU8: Uint8Array;
  heif_colorspace_RGB: Constant;
  heif_chroma_interleaved_RGBA: Constant;
  heif_context_alloc(): Handle;
  heif_context_free(context: Handle): void;
  heif_context_read_from_memory(context: Handle, bytes: Uint8Array): Failure;
  heif_js_context_get_primary_image_handle(context: Handle): Handle | Failure;
  heif_js_decode_image2(
    handle: Handle,
    space: Constant,
    chroma: Constant,
  ): Decoded | Failure | Promise<Decoded | Failure>;
  heif_image_release(image: Handle): void;
  heif_image_handle_release(handle: Handle): void;
  _heif_image_handle_is_premultiplied_alpha(handle: number): number;
  _heif_image_handle_get_raw_color_profile_size(handle: number): number;
  _heif_image_handle_get_raw_color_profile(error: number, handle: number, out: number): void;
  _heif_image_handle_get_nclx_color_profile(error: number, handle: number, out: number): void;
  _heif_nclx_color_profile_free(profile: number): void;
  _malloc(size: number): number;
  _free(address: number): void;
}
