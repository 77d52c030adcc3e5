#pragma once
#include "pico.h"

typedef struct {
    io_rw_32 read_addr, write_addr, transfer_count, ctrl_trig, al1_ctrl, gap[11];
} dma_channel_hw_t;
typedef struct {
    uint32_t ctrl;
} dma_channel_config;
enum dma_channel_transfer_size { DMA_SIZE_8, DMA_SIZE_16, DMA_SIZE_32 };

/* With no channel left, it stops the program or returns -1. */
int dma_claim_unused_channel(bool required);
void dma_channel_unclaim(uint channel);

static inline dma_channel_hw_t *dma_channel_hw_addr(uint channel)
{
    stand_in_require(channel < 12);
    return (dma_channel_hw_t *)0x50000000 + channel;
}

static inline void stand_in_set_field(dma_channel_config *config, uint low, uint mask, uint value)
{
    config->ctrl = (config->ctrl & ~(mask << low)) | value << low;
}

/* Words from rising addresses, as fast as they can go. */
static inline dma_channel_config dma_channel_get_default_config(uint channel)
{
    const dma_channel_config config = {1u | DMA_SIZE_32 << 2 | 1u << 4 | channel << 11 | 0x3Fu << 15};
    return config;
}

static inline void channel_config_set_transfer_data_size(dma_channel_config *config,
                                                         enum dma_channel_transfer_size size)
{
    stand_in_set_field(config, 2, 3, size);
}

static inline void channel_config_set_dreq(dma_channel_config *config, uint dreq)
{
    stand_in_set_field(config, 15, 0x3F, dreq);
}

static inline void channel_config_set_bswap(dma_channel_config *config, bool swaps)
{
    stand_in_set_field(config, 22, 1, swaps);
}

/* The chip needs an aligned address, which the emulator does not. */
static inline void dma_channel_configure(uint channel, const dma_channel_config *config,
                                         volatile void *to, const volatile void *from,
                                         uint32_t count, bool starts)
{
    dma_channel_hw_t *unit = dma_channel_hw_addr(channel);
    stand_in_require(((uintptr_t)from & ((1u << (config->ctrl >> 2 & 3)) - 1)) == 0);
    unit->read_addr = (uintptr_t)from;
    unit->write_addr = (uintptr_t)to;
    unit->transfer_count = count;
    *(starts ? &unit->ctrl_trig : &unit->al1_ctrl) = config->ctrl;
}

/* A channel is done once its last frame is in the FIFO, long before that is on the wire. */
static inline bool dma_channel_is_busy(uint channel)
{
    return dma_channel_hw_addr(channel)->al1_ctrl >> 24 & 1;
}

static inline void dma_channel_abort(uint channel)
{
    REGISTER(0x50000444) = 1u << channel;
}
