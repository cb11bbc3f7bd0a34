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

/** The part of libheif-js that is used. A C function that can fail writes its error to its first argument. */
export interface Libheif {
  HEAPU8: Uint8Array;
  heif_context_alloc(): Handle;
  heif_context_free(context: Handle): void;
  heif_context_read_from_memory(context: Handle, bytes: Uint8Array): Failure;
  heif_js_context_get_primary_image_handle(context: Handle): Handle | Failure;
  heif_image_handle_release(handle: Handle): void;
  _heif_decode_image(
    error: number,
    handle: number,
    out: number,
    space: number,
    chroma: number,
    options: number,
  ): void;
  _heif_decoding_options_alloc(): number;
  _heif_decoding_options_free(options: number): void;
  _heif_image_get_plane_readonly(image: number, channel: number, stride: number): number;
  _heif_image_get_width(image: number, channel: number): number;
  _heif_image_get_height(image: number, channel: number): number;
  _heif_image_release(image: number): void;
  _heif_image_handle_release(handle: number): void;
  _heif_image_handle_get_item_id(handle: number): number;
  _heif_image_handle_has_alpha_channel(handle: number): number;
  _heif_image_handle_get_image_tiling(error: number, handle: number, upright: number, out: number): void;
  _heif_image_handle_decode_image_tile?(
    error: number,
    handle: number,
    out: number,
    space: number,
    chroma: number,
    options: number,
    column: number,
    row: number,
  ): void;
  _heif_image_handle_get_list_of_thumbnail_IDs(handle: number, out: number, most: number): number;
  _heif_image_handle_get_thumbnail(error: number, handle: number, id: number, out: number): void;
  _heif_item_get_transformation_properties(context: number, item: number, out: number, most: number): number;
  _heif_item_get_property_type(context: number, item: number, property: number): number;
  _heif_item_get_property_transform_rotation_ccw(context: number, item: number, property: number): number;
  _heif_item_get_property_transform_mirror(context: number, item: number, property: number): number;
  _heif_item_get_property_transform_crop_borders(
    context: number,
    item: number,
    property: number,
    width: number,
    height: number,
    left: number,
    top: number,
    right: number,
    bottom: number,
  ): void;
  _heif_image_handle_is_premultiplied_alpha(handle: number): number;
  _heif_image_handle_get_raw_color_profile_size(handle: number): number;
  _heif_image_handle_get_raw_color_profile(error: number, handle: number, out: number): void;
  _heif_image_handle_get_nclx_color_profile(error: number, handle: number, out: number): void;
  _heif_nclx_color_profile_free(profile: number): void;
  _malloc(size: number): number;
  _free(address: number): void;
}
