/** From the firmest to the weakest. */
export const STANDINGS = ["module", "chip", "reconstructed"] as const;

/** Where a fact comes from: the module's datasheet, the chip's, or neither. */
export interface Citation {
  standing: (typeof STANDINGS)[number];
  /** Such as "AMC2002C-I2C §14". */
  text: string;
}
