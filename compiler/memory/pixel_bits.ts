import type { Context } from "../context.ts";

/** The bits of a pixel on the module's bus. */
export function pixelBitsOf({ module: { bus }, controller }: Context): 16 | 18 {
  const onBus = controller.buses[bus.kind as keyof typeof controller.buses];
  return onBus && "pixel_bits" in onBus && onBus.pixel_bits || 16;
}
