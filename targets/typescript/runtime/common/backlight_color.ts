/** Red, green and blue, each from 0 to 255. */
export type LightColor = readonly [number, number, number];

export const WHITE_LIGHT: LightColor = [255, 255, 255];
