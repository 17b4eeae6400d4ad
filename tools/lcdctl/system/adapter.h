/* SPDX-License-Identifier: GPL-2.0 */
/* The I2C buses and GPIO chips that a panel can be wired to. */
#ifndef LCDCTL_ADAPTER_H
#define LCDCTL_ADAPTER_H

#include "cli/lcd.h"

#define MAX_ADAPTERS	128
#define ADAPTER_ABSENT	1

enum adapter_kind { ADAPTER_I2C, ADAPTER_GPIO };

struct adapter {
	enum adapter_kind kind;
	unsigned int number;
	/* i2c-1 or gpiochip0 */
	char name[32];
	/* Where it sits in the machine. Unlike its number, this outlasts a boot or a replug. */
	char stable_name[LCD_VALUE_SIZE];
	/* What its driver calls it. */
	char label[LCD_VALUE_SIZE];
	/* Of a GPIO chip. */
	unsigned int lines;
};

/* All of one kind, by number. The list lasts until adapters_forget(). */
size_t adapter_list(enum adapter_kind kind, const struct adapter **list);
void adapters_forget(void);
/*
 * Finds one by its number, name, device file, label or stable name. Returns 0 or an error. If
 * there is none and it is not @required, the result is ADAPTER_ABSENT, and nothing is printed.
 */
int adapter_find(enum adapter_kind kind, const char *name, bool required,
		 const struct adapter **found);

/*
 * Whether a device has the address, or someone has the line. Fills in who that is. For a pin that
 * serves another function, see pinmux_owner().
 */
bool adapter_is_held(const struct adapter *adapter, unsigned int place,
		     char holder[LCD_VALUE_SIZE]);

#endif
