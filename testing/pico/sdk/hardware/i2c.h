#pragma once
#include "pico.h"

typedef struct {
    io_rw_32 con, tar, gap0[2], data_cmd, gap1[2], fs_scl_hcnt, fs_scl_lcnt, gap2[4], raw_intr_stat;
    io_rw_32 gap3[7], clr_tx_abrt, gap4[2], clr_stop_det, gap5[2], enable, gap6[2], rxflr, gap7;
    io_rw_32 tx_abrt_source;
} i2c_hw_t;
typedef struct i2c_inst i2c_inst_t;
#define i2c0 ((i2c_inst_t *)0x40044000)
#define i2c1 ((i2c_inst_t *)0x40048000)

#define I2C_IC_ENABLE_ENABLE_BITS 0x01u

/* It resets the unit. Both take the nearest rate, which may be higher. */
uint i2c_init(i2c_inst_t *i2c, uint hz);
uint i2c_set_baudrate(i2c_inst_t *i2c, uint hz);

/* The address has 7 bits, and count is not 0. The limit is for the whole transfer, and leaves the
 * unit within it. A refused address gives PICO_ERROR_GENERIC, and a refused byte a short count. */
int i2c_write_timeout_us(i2c_inst_t *i2c, uint8_t address, const uint8_t *bytes, size_t count,
                         bool keeps_bus, uint limit_us);
int i2c_read_timeout_us(i2c_inst_t *i2c, uint8_t address, uint8_t *bytes, size_t count,
                        bool keeps_bus, uint limit_us);

static inline i2c_hw_t *i2c_get_hw(i2c_inst_t *i2c) { return (i2c_hw_t *)i2c; }
