/* SPDX-License-Identifier: GPL-2.0 */
/* The instruction set, in the datasheet's Table 6. */
#ifndef HD44780_INSTRUCTION_H
#define HD44780_INSTRUCTION_H

#include <linux/types.h>

/* A panel of 40x4 has two controllers, each with its own E. */
#define HD44780_MAX_CHIPS	2

/* An op is a u16: the byte on the bus, and this bit if RS is high. */
#define HD44780_OP_DATA		0x100

#define HD44780_OP_CLEAR	0x01
#define HD44780_OP_HOME		0x02
#define HD44780_OP_ENTRY	0x04
#define  HD44780_ENTRY_INCREMENT	0x02
#define HD44780_OP_CONTROL	0x08
#define  HD44780_CONTROL_DISPLAY	0x04
#define  HD44780_CONTROL_CURSOR		0x02
#define  HD44780_CONTROL_BLINK		0x01
#define HD44780_OP_SHIFT_LEFT	0x18
#define HD44780_OP_SHIFT_RIGHT	0x1c
#define HD44780_OP_FUNCTION	0x20
#define  HD44780_FUNCTION_8BIT		0x10
#define  HD44780_FUNCTION_2LINE		0x08
#define  HD44780_FUNCTION_5X10		0x04
#define HD44780_OP_CGRAM	0x40
#define HD44780_OP_DDRAM	0x80

/* Beside the address counter, in what a read with RS low gives. */
#define HD44780_STATUS_BUSY	0x80

#endif
