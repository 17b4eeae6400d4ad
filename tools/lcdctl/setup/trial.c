// SPDX-License-Identifier: GPL-2.0
/* The display on which setup shows its test screens. */
#include <fcntl.h>
#include <stdio.h>
#include <string.h>
#include <unistd.h>

#include "attach/instance.h"
#include "draw/frame.h"
#include "setup.h"

/* It needs a name of its own, since the display that it may replace keeps its folder. */
static const char *trial_name(void)
{
	return format_text("setup-%d", getpid());
}

void trial_stop(struct trial *trial)
{
	if (!trial->lcd.path)
		return;
	close(trial->lcd.fd);
	require(instance_remove(trial_name()));
	trial->lcd.path = NULL;
}

static const char *widest_size(const struct trial *trial)
{
	if (trial->wiring.lines[PIN_EN2].given)
		return "40x4";
	/* A US2066's lines may be of 20 characters, and no screen of it has more. */
	return spec_board(&trial->spec)->chip == CHIP_US2066 ? "20x2" : "40x2";
}

bool trial_start(struct trial *trial)
{
	/* A service that starts with the display must not draw over the test screens. */
	struct hd44780_window cover = { .layer = HD44780_MAX_LAYER };
	struct spec spec = trial->spec;

	trial_stop(trial);
	if (spec_locate(&spec, true, &trial->wiring))
		return false;
	spec.options[SPEC_SIZE] = spec_size(&spec) ?: widest_size(trial);
	if (instance_create(trial_name(), &spec, &trial->wiring, false, &trial->lcd.path))
		return false;
	lcd_require(&trial->lcd, O_RDWR);
	lcd_ioctl(&trial->lcd, HD44780_IOC_SET_WINDOW, &cover);
	trial_write(trial, SELECT_RAW "\f");
	return true;
}

void trial_write(const struct trial *trial, const char *text)
{
	if (write(trial->lcd.fd, text, strlen(text)) < 0)
		puts("The panel has stopped answering. Is a wire loose?");
}

void trial_show_row(const struct trial *trial, unsigned int row, const char *codes)
{
	int columns = trial->lcd.info.columns;

	trial_write(trial, format_text("\033[Lx0y%u;%-*.*s", row, columns, columns, codes));
}

bool trial_is_native(const struct trial *trial)
{
	return board_chips[spec_board(&trial->spec)->chip].native;
}

/* On GPIO lines no board is named, and the default one has a PCF8574. */
bool trial_may_be_a_clone(const struct trial *trial)
{
	return spec_board(&trial->spec)->chip == CHIP_PCF8574;
}
