/** A picture or a text that is laid over an output. Give one of `image` and `text`. */
export interface Watermark {
  /** The URL or data URL of a picture, such as a logo. For a Blob, give its object URL. */
  image?: string;
  text?: string;
  /** The text's colour, as `#rgb` or `#rrggbb`. Default: white. */
  color?: string;
  /** Default: `bottom-right`. */
  corner?: 'top-left' | 'top-right' | 'bottom-left' | 'bottom-right' | 'center';
  /** The share of the output's width, or of its height if that is reached first, that it takes. Default: 0.25. */
  size?: number;
  /** From 0 to 1. Default: 0.7. */
  opacity?: number;
}
