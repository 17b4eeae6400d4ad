/* SPDX-License-Identifier: GPL-2.0 */
/* doctor --panel: shows test pictures, and asks what only the user can see. */
#ifndef LCDCTL_GUIDE_H
#define LCDCTL_GUIDE_H

#include "doctor.h"

#define MAX_STEPS	16

/**
 * struct guide - a check of one panel
 * @lcd: The display.
 * @device: Its device.
 * @proved: The doctor has read the text back from the chip.
 * @window: A second file on the display, whose window covers the screen.
 * @picture: What it shows, as UTF-8 with a newline between two rows.
 * @rows: The height of the screen.
 * @columns: Its width.
 * @steps: The checks so far. The last may be under way.
 * @step_count: How many those are.
 */
struct guide {
	const struct lcd *lcd;
	const struct candidate *device;
	bool proved;
	struct lcd window;
	const char *picture;
	unsigned int rows, columns;
	struct step {
		const char *title;
		enum verdict verdict;
		const char *result;
		const char *cure;
	} steps[MAX_STEPS];
	size_t step_count;
};

/* Runs the checks, prints the report and ends the program. */
noreturn void guide_run(const struct lcd *lcd, bool proved);

/* Starts a check. It has passed, unless guide_fail() or guide_remark() follows. */
void guide_begin(struct guide *guide, const char *title);
void guide_fail(struct guide *guide, const char *seen, const char *cure);
void guide_remark(struct guide *guide, const char *remark);

/* If the panel has gone, these go straight to the report. */
void guide_show(struct guide *guide, const char *picture);
/* Writes over the picture, without clearing it. */
void guide_write(struct guide *guide, const char *bytes);
void guide_hold_light(struct guide *guide, bool lit);
/* Asks a question to which a healthy panel gets a yes. */
bool guide_sees(struct guide *guide, const char *question);
/* The same, below a drawing of the picture. */
bool guide_sees_picture(struct guide *guide, const char *question);

/* check_light.c. The first comes before any text is read, and the second after. */
void check_light(struct guide *guide);
void check_colours(struct guide *guide);
/* check_text.c. Returns false if text is unreadable or out of place, which spoils the rest. */
bool check_text(struct guide *guide);
/* check_steady.c */
void check_steadiness(struct guide *guide);

/* As many bars of growing height as the chip can draw at once. "" if it can draw none. */
const char *stairs(const struct guide *guide);
const char *slow_clock_cure(const struct guide *guide);

#endif
