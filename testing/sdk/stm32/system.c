/* The clocks, SysTick and the pins. Pin n of GPIOB is the board's pin 16 + n. */
#include "main.h"

#if defined(STM32F1)
enum { CORE_HZ = 72000000, APB1_HZ = 36000000, APB2_HZ = 72000000, I2C_HZ = APB1_HZ };
#elif defined(STM32G0)
enum { CORE_HZ = 64000000, APB1_HZ = 32000000, APB2_HZ = APB1_HZ, I2C_HZ = 64000000 };
#elif defined(STM32H7)
enum { CORE_HZ = 480000000, APB1_HZ = 120000000, APB2_HZ = 120000000, I2C_HZ = APB1_HZ };
#else
enum { CORE_HZ = 160000000, APB1_HZ = 40000000, APB2_HZ = 40000000, I2C_HZ = 160000000 };
#endif

uint32_t SystemCoreClock = CORE_HZ;
uint32_t hal_i2c_hz = I2C_HZ;
struct hal_core hal_core;

static uint32_t divided(uint32_t hz)
{
    return hz / (CORE_HZ / SystemCoreClock);
}

void hal_divide_clocks(uint32_t divisor)
{
    SystemCoreClock = CORE_HZ / divisor;
    hal_i2c_hz = divided(I2C_HZ);
}

uint32_t HAL_RCC_GetPCLK1Freq(void)
{
    return divided(APB1_HZ);
}

uint32_t HAL_RCC_GetPCLK2Freq(void)
{
    return divided(APB2_HZ);
}

uint32_t HAL_RCCEx_GetD3PCLK1Freq(void)
{
    return divided(APB1_HZ);
}

/* Where an SPI unit has a clock source of its own, it is faster than any APB here. */
uint32_t hal_spi_hz(const SPI_TypeDef *unit)
{
#ifdef SPI_CFG1_MBR
    return divided(unit == SPI1 ? 160000000 : 200000000);
#else
    return divided(unit == SPI1 ? APB2_HZ : APB1_HZ);
#endif
}

#ifndef STM32F1
/* The H7's does not know its I2C units. */
uint32_t HAL_RCCEx_GetPeriphCLKFreq(uint64_t unit)
{
#ifdef STM32H7
    if (unit == RCC_PERIPHCLK_I2C1) {
        return 0;
    }
#endif
    return unit == RCC_PERIPHCLK_I2C1 ? hal_i2c_hz : hal_spi_hz(unit == 2 ? SPI1 : SPI2);
}
#endif

/* It runs as HAL_Init leaves it. A look at it takes 3 cycles, and at least 40 ns in a long wait. */
SysTick_Type *hal_systick(void)
{
    static SysTick_Type registers = {7, CORE_HZ / 1000 - 1, 0};
    static uint64_t last_ns, looks;
    looks = board_now_ns == last_ns ? looks + 1 : 0;
    const uint32_t look_ns = 3000000000u / SystemCoreClock + 1;
    board_spend(looks > 200 && look_ns < 40 ? 40 : look_ns);
    last_ns = board_now_ns;
    if (registers.CTRL & SysTick_CTRL_ENABLE_Msk) {
        const uint64_t cycles = board_now_ns * (SystemCoreClock / 1000000) / 1000;
        const uint64_t ticks = registers.CTRL & SysTick_CTRL_CLKSOURCE_Msk ? cycles : cycles / 8;
        registers.VAL = registers.LOAD - (uint32_t)(ticks % (registers.LOAD + 1));
    }
    return &registers;
}

void HAL_Delay(uint32_t ms)
{
    hal_time_out(ms + 1);
}

static bool is_tick_masked(void)
{
    return hal_core.primask || hal_core.faultmask ||
           ((hal_core.basepri || hal_core.ipsr) && !hal_core.has_urgent_tick);
}

uint32_t HAL_GetTick(void)
{
    static uint32_t tick;
    return tick = is_tick_masked() ? tick : (uint32_t)(board_now_ns / 1000000);
}

uint32_t HAL_GetTickFreq(void)
{
    return 1;
}

void hal_time_out(uint32_t ms)
{
    if (is_tick_masked()) {
        board_fault("the program hangs: the HAL waits for a tick that is masked");
    }
    board_spend(ms * 1000000ULL);
}

/* After a reset, a pin is a floating input on the F1, and analog on the others. */
#ifdef STM32F1
GPIO_TypeDef hal_gpios[3] = {{0x44444444, 0x44444444, 0}, {0x44444444, 0x44444444, 0}};
#else
GPIO_TypeDef hal_gpios[3] = {{UINT32_MAX, 0, 0}, {UINT32_MAX, 0, 0}};
#endif

static uint32_t modes[32], pulls[32];

static void set_field(uint32_t *word, int at, int width, uint32_t value)
{
    *word = (*word & ~(((1u << width) - 1) << at * width)) | value << at * width;
}

/* The board's number for a bit of a mask, or else -1. */
static int pin_of(const GPIO_TypeDef *gpio, uint32_t mask, int bit)
{
    if (!IS_GPIO_ALL_INSTANCE(gpio)) {
        board_fault("a hard fault: there is no such GPIO port");
    }
    return gpio != GPIOC && mask >> bit & 1 ? 16 * (int)(gpio - GPIOA) + bit : -1;
}

void HAL_GPIO_WritePin(GPIO_TypeDef *gpio, uint16_t mask, GPIO_PinState level)
{
    board_spend(2000000000u / CORE_HZ + 1);
    for (int bit = 0; bit < 16; bit++) {
        const int pin = pin_of(gpio, mask, bit);
        if (pin >= 0) {
            set_field(&gpio->ODR, bit, 1, level);
            board_set_pin(pin, modes[pin] == GPIO_MODE_OUTPUT_PP ? (int)level : BOARD_FLOATING);
        }
    }
}

void HAL_GPIO_Init(GPIO_TypeDef *gpio, GPIO_InitTypeDef *init)
{
    for (int bit = 0; bit < 16; bit++) {
        const int pin = pin_of(gpio, init->Pin, bit);
        if (pin < 0) {
            continue;
        }
        bool level = gpio->ODR >> bit & 1;
        modes[pin] = init->Mode;
        pulls[pin] = init->Pull;
#ifdef STM32F1
        const uint32_t configs[] = {init->Pull ? 0x8 : 0x4, 0x3, 0xB};
        set_field(bit < 8 ? &gpio->CRL : &gpio->CRH, bit % 8, 4, configs[init->Mode]);
        level |= init->Mode == GPIO_MODE_INPUT && init->Pull; /* the output latch chooses the pull */
#else
        set_field(&gpio->MODER, bit, 2, init->Mode);
        set_field(&gpio->PUPDR, bit, 2, init->Pull);
#endif
        HAL_GPIO_WritePin(gpio, (uint16_t)(1 << bit), (GPIO_PinState)level);
    }
}

GPIO_PinState HAL_GPIO_ReadPin(GPIO_TypeDef *gpio, uint16_t mask)
{
    const int pin = pin_of(gpio, mask, __builtin_ctz(mask));
    return (GPIO_PinState)(pin >= 0 && board_read_pin(pin, pulls[pin] == GPIO_PULLUP));
}

void MX_GPIO_Init(uint32_t outputs, uint32_t high)
{
    for (int at = 0; at < 2; at++) {
        HAL_GPIO_WritePin(&hal_gpios[at], (uint16_t)(high >> 16 * at), GPIO_PIN_SET);
        HAL_GPIO_Init(&hal_gpios[at], &(GPIO_InitTypeDef){.Pin = outputs >> 16 * at & 0xFFFF, .Mode = GPIO_MODE_OUTPUT_PP});
    }
    HAL_GPIO_Init(GPIOA, &(GPIO_InitTypeDef){.Pin = GPIO_PIN_13 | GPIO_PIN_14, .Mode = GPIO_MODE_AF_PP}); /* SWD */
}
