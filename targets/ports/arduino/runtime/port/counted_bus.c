/* These are in lcd_port.cpp. While the bus is claimed, RS is high between instructions. */
#ifdef __cplusplus
extern "C" {
#endif
extern volatile uint8_t *lcd_port_rs_toggle;
extern uint8_t lcd_port_rs_mask;
void lcd_port_claim_spi(void *context);
void lcd_port_free_spi(void *context);
#ifdef __cplusplus
}
#endif

#define RS_OPERANDS [rs] "e"(lcd_port_rs_toggle), [rs_mask] "r"(lcd_port_rs_mask)
#define RS_LOW "st %a[rs], %[rs_mask]\n"
#define RS_HIGH RS_LOW

static ALWAYS_INLINE void claim_bus(lcd_t *lcd)
{
    lcd_port_claim_spi(lcd->context);
}

static ALWAYS_INLINE void free_bus(lcd_t *lcd)
{
    lcd_port_free_spi(lcd->context);
}
