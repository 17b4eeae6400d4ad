/* SPDX-License-Identifier: GPL-2.0 */
/* What a Raspberry Pi's config.txt says about displays. */
#ifndef LCDCTL_CONFIG_TXT_H
#define LCDCTL_CONFIG_TXT_H

#include "cli/util.h"

/* The firmware ignores the rest of a longer line. */
#define CONFIG_TXT_LINE	98
#define OUR_OVERLAY	"dtoverlay=hd44780"

struct config_txt {
	const char *folder;
	const char *os_prefix;
	const char *overlay_prefix;
	/* Our overlays, and the dtparam lines that follow them. */
	const char *lines[64];
	size_t count;
	bool in_our_overlay;
	bool skipping;
};

void config_txt_read(struct config_txt *config);

#endif
