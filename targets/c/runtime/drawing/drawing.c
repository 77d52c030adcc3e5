#if !WITH_UNBUFFERED
// #insert shapes

// #insert bitmaps

#endif
// #insert fonts

// #insert glyphs

#if !WITH_UNBUFFERED
// #insert text

#endif
// #insert opaque_lines

// #insert labels
#if WITH_IMAGES

// #insert images
#endif
