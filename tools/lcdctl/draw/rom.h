/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_ROM_H
#define LCDCTL_ROM_H

#include "cli/lcd.h"

/* What each character ROM makes of the test screen. */
/* Three codes that look different in every ROM. */
#define ROM_TEST_CODES	"\x5c\xb1\xe0"

struct rom_sample {
	const char *name;
	const char *shows;
	const char *in_words;
};

extern const struct rom_sample rom_samples[];
extern const size_t rom_sample_count;

void rom_show_test(const struct lcd *lcd);

#endif
