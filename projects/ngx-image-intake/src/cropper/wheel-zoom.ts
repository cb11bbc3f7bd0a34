const PIXELS_PER_UNIT = [1, 16, 400];

/** The factor that a turn of the wheel zooms by. A pinch on a trackpad comes as small steps with the control key. */
export function wheelZoom({ deltaY, deltaMode, ctrlKey }: WheelEvent): number {
  const pixels = deltaY * PIXELS_PER_UNIT[deltaMode] * (ctrlKey ? 5 : 1);
  return Math.exp(-Math.max(-120, Math.min(120, pixels)) / 500);
}
