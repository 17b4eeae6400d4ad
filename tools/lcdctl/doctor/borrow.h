/* SPDX-License-Identifier: GPL-2.0 */
/* Changes settings for a while. They are put back when the program ends, by a signal too. */
#ifndef LCDCTL_BORROW_H
#define LCDCTL_BORROW_H

#include "cli/lcd.h"

/* Stores @value, as the sysfs file would read it. Returns false if that cannot be written. */
bool borrow_file(const char *path, const char *value);
bool borrow(const struct lcd *lcd, const char *attribute, const char *value);
/* Undoes a display shift. */
void borrow_shift(const struct lcd *lcd);
size_t borrowed_count(void);
/* Puts back all but the first @count. A setting that someone else has changed since stays so. */
void give_back(size_t count);

#endif
