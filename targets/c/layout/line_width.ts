/** The longest line of generated C, unless one word or directive is longer. */
export const LINE_WIDTH = 100;
