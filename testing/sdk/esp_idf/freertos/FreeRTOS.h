/* Since ESP-IDF 6.0, the drivers' headers do not include this one. */
#include "idf.h"

#define pdMS_TO_TICKS(ms) ((TickType_t)(ms) / 10)
