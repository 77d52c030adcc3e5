/* What the port and its tests use of the HAL. Define one of STM32F1, STM32G0, STM32H7 and STM32U5. */
#ifndef MAIN_H
#define MAIN_H

#include "board.h"

#define HAL_I2C_MODULE_ENABLED
#define HAL_SPI_MODULE_ENABLED
#define LCD ((void *)0x40002400) /* as on a part with a segment controller */

typedef enum { HAL_OK, HAL_ERROR, HAL_BUSY, HAL_TIMEOUT } HAL_StatusTypeDef;
#define HAL_MAX_DELAY UINT32_MAX
void HAL_Delay(uint32_t ms);
uint32_t HAL_GetTick(void);
uint32_t HAL_GetTickFreq(void);

/* For tests: the core's masks, and the exception that it is in. Each has a priority of 0x50. The tick
 * has the lowest, as HAL_Init leaves it, unless it is urgent. */
extern struct hal_core {
    uint32_t primask, faultmask, basepri, ipsr;
    bool has_urgent_tick;
} hal_core;
#define __get_PRIMASK() hal_core.primask
#define __get_IPSR() hal_core.ipsr
#ifdef STM32G0
#define __CORTEX_M 0U
#else
#define __CORTEX_M 3U
#define __get_FAULTMASK() hal_core.faultmask
#define __get_BASEPRI() hal_core.basepri
#endif

/* Passes a timeout in vain. It never ends while the tick is masked. */
void hal_time_out(uint32_t ms);

extern uint32_t SystemCoreClock;
typedef struct {
    uint32_t CTRL, LOAD, VAL;
} SysTick_Type;
SysTick_Type *hal_systick(void);
#define SysTick (hal_systick())
#define SysTick_CTRL_ENABLE_Msk 1UL
#define SysTick_CTRL_CLKSOURCE_Msk 4UL
#define SysTick_LOAD_RELOAD_Msk 0xFFFFFFUL
#define __DSB() ((void)0)

/* The units' registers are not to be read: only their addresses are real. */
typedef struct i2c_registers I2C_TypeDef;
typedef struct spi_registers SPI_TypeDef;
#define I2C1 ((I2C_TypeDef *)0x40005400)
#define SPI1 ((SPI_TypeDef *)0x40013000)
#define SPI2 ((SPI_TypeDef *)0x40003800)

/* For tests: the clock that I2C1 divides, and the one of an SPI unit. */
extern uint32_t hal_i2c_hz;
uint32_t hal_spi_hz(const SPI_TypeDef *unit);

/* For tests: every clock becomes this part of its full speed. The units' dividers stay. */
void hal_divide_clocks(uint32_t divisor);

uint32_t HAL_RCC_GetPCLK1Freq(void);
#if defined(STM32G0)
#define RCC_CFGR_PPRE
#else
uint32_t HAL_RCC_GetPCLK2Freq(void);
#endif
#if defined(STM32F1)
#define RCC_CFGR_PPRE1
#define RCC_CFGR_PPRE2
#else
#define RCC_PERIPHCLK_I2C1 1
uint32_t HAL_RCCEx_GetPeriphCLKFreq(uint64_t unit);
#endif
#if defined(STM32H7) || defined(STM32U5)
#define RCC_PERIPHCLK_SPI1 2
#define RCC_PERIPHCLK_SPI2 4
#define SPI_CFG1_MBR
#define SPI_MASTER_KEEP_IO_STATE_ENABLE 0x80000000UL
#define SPI_BAUDRATEPRESCALER_4 0x10000000UL
#else
#define SPI_BAUDRATEPRESCALER_4 8UL
#endif
#if defined(STM32H7)
#define __HAL_RCC_GET_I2C1_SOURCE() (hal_i2c_hz != HAL_RCC_GetPCLK1Freq())
uint32_t HAL_RCCEx_GetD3PCLK1Freq(void);
#elif defined(STM32U5)
#define SPI_BAUDRATEPRESCALER_BYPASS 0x80000000UL
#endif

#ifdef STM32F1
typedef struct {
    uint32_t CRL, CRH, ODR;
} GPIO_TypeDef;
#define GPIO_CRL_MODE 0x33333333UL
#define GPIO_CRL_MODE0 3UL
#define GPIO_CRL_CNF0_1 8UL
#else
typedef struct {
    uint32_t MODER, PUPDR, ODR;
} GPIO_TypeDef;
#endif
/* GPIOC has no clock. */
extern GPIO_TypeDef hal_gpios[3];
#define GPIOA (&hal_gpios[0])
#define GPIOB (&hal_gpios[1])
#define GPIOC (&hal_gpios[2])
#define IS_GPIO_ALL_INSTANCE(gpio) ((gpio) == GPIOA || (gpio) == GPIOB || (gpio) == GPIOC)
enum {
    GPIO_PIN_0 = 1 << 0, GPIO_PIN_1 = 1 << 1, GPIO_PIN_2 = 1 << 2, GPIO_PIN_3 = 1 << 3,
    GPIO_PIN_4 = 1 << 4, GPIO_PIN_5 = 1 << 5, GPIO_PIN_6 = 1 << 6, GPIO_PIN_7 = 1 << 7,
    GPIO_PIN_8 = 1 << 8, GPIO_PIN_9 = 1 << 9, GPIO_PIN_10 = 1 << 10, GPIO_PIN_11 = 1 << 11,
    GPIO_PIN_12 = 1 << 12, GPIO_PIN_13 = 1 << 13, GPIO_PIN_14 = 1 << 14, GPIO_PIN_15 = 1 << 15
};
enum { GPIO_MODE_INPUT, GPIO_MODE_OUTPUT_PP, GPIO_MODE_AF_PP };
enum { GPIO_NOPULL, GPIO_PULLUP, GPIO_SPEED_FREQ_HIGH };
typedef enum { GPIO_PIN_RESET, GPIO_PIN_SET } GPIO_PinState;
typedef struct {
    uint32_t Pin, Mode, Pull, Speed;
} GPIO_InitTypeDef;
void HAL_GPIO_Init(GPIO_TypeDef *gpio, GPIO_InitTypeDef *init);
void HAL_GPIO_WritePin(GPIO_TypeDef *gpio, uint16_t mask, GPIO_PinState level);
GPIO_PinState HAL_GPIO_ReadPin(GPIO_TypeDef *gpio, uint16_t mask);

#ifdef STM32F1
#define I2C_CCR_CCR 0xFFFUL
#else
#define I2C_TIMINGR_SCLL_Pos 0
#define I2C_TIMINGR_SCLH_Pos 8
#define I2C_TIMINGR_PRESC_Pos 28
#define I2C_TIMINGR_SCLL 0xFFUL
#define I2C_TIMINGR_SCLH 0xFF00UL
#define I2C_TIMINGR_SDADEL 0xF0000UL
#define I2C_TIMINGR_SCLDEL 0xF00000UL
#define I2C_TIMINGR_PRESC 0xF0000000UL
#endif
enum { I2C_ADDRESSINGMODE_7BIT = 1, HAL_I2C_ERROR_AF = 4, HAL_I2C_ERROR_TIMEOUT = 0x20 };
typedef struct {
#ifdef STM32F1
    uint32_t ClockSpeed;
#else
    uint32_t Timing;
#endif
    uint32_t AddressingMode;
} I2C_InitTypeDef;
typedef struct {
    I2C_TypeDef *Instance;
    I2C_InitTypeDef Init;
    enum { HAL_I2C_STATE_RESET, HAL_I2C_STATE_READY, HAL_I2C_STATE_BUSY_TX } State;
    uint32_t ErrorCode;
} I2C_HandleTypeDef;
HAL_StatusTypeDef HAL_I2C_Init(I2C_HandleTypeDef *i2c);
HAL_StatusTypeDef HAL_I2C_Master_Transmit(I2C_HandleTypeDef *i2c, uint16_t address, uint8_t *bytes,
                                          uint16_t count, uint32_t ms);
HAL_StatusTypeDef HAL_I2C_Master_Receive(I2C_HandleTypeDef *i2c, uint16_t address, uint8_t *bytes,
                                         uint16_t count, uint32_t ms);

#define SPI_BAUDRATEPRESCALER_2 0UL
#define SPI_BAUDRATEPRESCALER_256 (7 * SPI_BAUDRATEPRESCALER_4)
#define SPI_TIMODE_DISABLE 0UL
enum { SPI_MODE_SLAVE, SPI_MODE_MASTER };
enum { SPI_DIRECTION_2LINES, SPI_DIRECTION_2LINES_RXONLY, SPI_DIRECTION_1LINE };
enum { SPI_DATASIZE_4BIT = 3, SPI_DATASIZE_8BIT = 7, SPI_DATASIZE_16BIT = 15 };
enum { SPI_POLARITY_LOW, SPI_POLARITY_HIGH };
enum { SPI_PHASE_1EDGE, SPI_PHASE_2EDGE };
enum { SPI_FIRSTBIT_MSB, SPI_FIRSTBIT_LSB };
enum { SPI_NSS_SOFT, SPI_NSS_HARD_INPUT };
enum { SPI_CRCCALCULATION_DISABLE };
typedef struct {
    uint32_t Mode, Direction, DataSize, CLKPolarity, CLKPhase, BaudRatePrescaler, FirstBit, TIMode;
    uint32_t NSS, CRCCalculation;
#ifdef SPI_CFG1_MBR
    uint32_t MasterKeepIOState;
#endif
} SPI_InitTypeDef;
typedef struct {
    SPI_TypeDef *Instance;
    SPI_InitTypeDef Init;
    enum { HAL_SPI_STATE_RESET, HAL_SPI_STATE_READY, HAL_SPI_STATE_BUSY_TX } State;
} SPI_HandleTypeDef;
HAL_StatusTypeDef HAL_SPI_Init(SPI_HandleTypeDef *spi);
HAL_StatusTypeDef HAL_SPI_Transmit(SPI_HandleTypeDef *spi, uint8_t *bytes, uint16_t count, uint32_t ms);

/* For tests: the SPI unit has lost its clock, and no flag ever changes. */
extern bool hal_spi_is_stalled;

/* As CubeMX writes them, with settings that suit no display: SPI at its fastest in mode 0, with 4
 * bits where the series has that, and I2C at 400 kHz. The outputs are given as masks, and start low
 * unless they are in the high masks. */
extern I2C_HandleTypeDef hi2c1;
extern SPI_HandleTypeDef hspi1;
void MX_GPIO_Init(uint32_t outputs, uint32_t high);
void MX_I2C1_Init(void);
void MX_SPI1_Init(void);

#endif
