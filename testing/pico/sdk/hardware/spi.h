#pragma once
#include "pico.h"

typedef struct {
    io_rw_32 cr0, cr1, dr, sr, cpsr, imsc, ris, mis, icr, dmacr;
} spi_hw_t;
typedef struct spi_inst spi_inst_t;
#define spi0 ((spi_inst_t *)0x4003C000)
#define spi1 ((spi_inst_t *)0x40040000)

#define SPI_SSPCR0_DSS_BITS 0x0Fu
#define SPI_SSPCR0_SPO_BITS 0x40u
#define SPI_SSPCR1_SSE_BITS 0x02u
#define SPI_SSPICR_RORIC_BITS 0x01u

typedef enum { SPI_CPOL_0, SPI_CPOL_1 } spi_cpol_t;
typedef enum { SPI_CPHA_0, SPI_CPHA_1 } spi_cpha_t;
typedef enum { SPI_LSB_FIRST, SPI_MSB_FIRST } spi_order_t;

/* It resets the unit, and leaves mode 0. The rate is rounded down. */
uint spi_init(spi_inst_t *spi, uint hz);
void spi_deinit(spi_inst_t *spi);

/* It switches the unit off meanwhile. */
void spi_set_format(spi_inst_t *spi, uint bits, spi_cpol_t cpol, spi_cpha_t cpha, spi_order_t order);

/* It has no timeout. It waits for the last bit, and leaves nothing received and no overrun. */
int spi_write_blocking(spi_inst_t *spi, const uint8_t *bytes, size_t count);

static inline spi_hw_t *spi_get_hw(spi_inst_t *spi) { return (spi_hw_t *)spi; }
static inline bool spi_is_readable(spi_inst_t *spi) { return spi_get_hw(spi)->sr & 0x04; }
static inline bool spi_is_busy(spi_inst_t *spi) { return spi_get_hw(spi)->sr & 0x10; }
static inline uint spi_get_dreq(spi_inst_t *spi, bool is_tx) { return (spi == spi0 ? 17u : 19u) - is_tx; }
