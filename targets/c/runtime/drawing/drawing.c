// #insert shapes

// #insert bitmaps

// #insert fonts

// #insert glyphs

// #insert text
#if WITH_IMAGES

// #insert images
#endif
