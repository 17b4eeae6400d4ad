// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: instructions frame|accents|BYTES
 *
 * Takes one write through the driver's pure sources: parse, render and plan.
 * The bench stage has callgrind count the instructions inside measured_write().
 */
#include <stdio.h>

#include "charset/frame.h"
#include "chip/plan.h"
#include "screen/screen.h"
#include "term/terminal.h"

#define CHUNK		4096
#define LOG_LINE	"037 42 files copied\n"
#define LOG_ROW		"037 42 files copied\x20\n"
#define FRAME		"Fri 25 Dec  12:34:56\nLoad  0.42 0.37 0.30\n" \
			"Memory   312/3792 MB\neth0    192.168.1.20\n"
#define ACCENTS		"Příliš žluťoučký kůň\núpěl ďábelské ódy. \x20\n" \
			"Größe: 21°C, 45 €/m²\nПривет, мир! Γειά σο\n"

static struct hd44780_screen screen;
static struct hd44780_terminal terminal = { .view.screen = &screen };
static struct hd44780_frame frame;
static struct hd44780_config config = { .variant = &hd44780_variants[HD44780_VARIANT_HD44780] };
static struct hd44780_plan plan = { .config = &config, .clear_cost = 36 };

static void write_and_plan(const char *bytes, size_t size)
{
	for (size_t done = 0; done < size; done += CHUNK)
		hd44780_terminal_write(&terminal, (const u8 *)bytes + done,
				       min(size - done, CHUNK));
	hd44780_compose(&screen, &frame);
	hd44780_render(&frame);
	plan.count = 0;
	for (int stage = 0; stage < HD44780_STAGE_COUNT; stage++)
		hd44780_plan_update(&plan, &frame.image, stage);
}

/* Neither inlined nor renamed. */
[[gnu::noipa]] static void measured_write(const char *bytes, size_t size)
{
	write_and_plan(bytes, size);
}

static int measure(const char *bytes, size_t size, const char *want)
{
	static const struct hd44780_geometry panel = {
		.rows = 4, .columns = 20, .chips = 1, .lines = 2,
		.row_start = { 0x00, 0x40, 0x14, 0x54 },
	};
	char shown[HD44780_SCREEN_TEXT_MAX + 1] = "";

	hd44780_screen_init(&screen, &panel, HD44780_ROM_A00, HD44780_ALL_MODES,
			    HD44780_GLYPH_SLOTS);
	config.geometry = panel;
	hd44780_plan_forget(&plan);
	write_and_plan(FRAME "\f", sizeof(FRAME));
	measured_write(bytes, size);

	hd44780_compose_text(&screen, shown);
	if (plan.count && !strcmp(shown, want)) {
		printf("%zu\n", size);
		return 0;
	}
	fprintf(stderr, "%u instructions were planned, for this screen:\n%s", plan.count, shown);
	return 1;
}

static int measure_log(size_t size)
{
	size_t line = strlen(LOG_LINE);
	char *bytes = malloc(size);
	int status;

	if (!bytes)
		return 1;
	for (size_t at = 0; at < size; at++)
		bytes[at] = LOG_LINE[at % line];
	status = measure(bytes, size, LOG_ROW LOG_ROW LOG_ROW LOG_ROW);
	free(bytes);
	return status;
}

int main(int argc, char **argv)
{
	if (argc != 2) {
		fputs("Usage: instructions frame|accents|BYTES\n", stderr);
		return 2;
	}
	if (!strcmp(argv[1], "frame"))
		return measure(FRAME, strlen(FRAME), FRAME);
	if (!strcmp(argv[1], "accents"))
		return measure(ACCENTS, strlen(ACCENTS), ACCENTS);
	return measure_log(strtoul(argv[1], NULL, 10));
}
