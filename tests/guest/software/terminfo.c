// SPDX-License-Identifier: GPL-2.0
/* Programs that draw through the terminfo entries, with /dev/lcd as their output. */

#include "job.h"

#define SESSIONS	30
#define REFRESHES	40

/* What the A00 ROM makes of the session's alphabet. */
static char *codes_for(const char *row)
{
	char *codes = text("%s", row), *end = codes;

	for (; *row; row++) {
		if (*row & 0x80)
			*end++ = *++row == "°"[1] ? '\xdf' : *DRAWN;
		else
			*end++ = *row;
	}
	*end = '\0';
	return codes;
}

static void check_picture(const struct rig *rig, struct job *session)
{
	char rows[SIM_MAX_ROWS][SIM_MAX_COLUMNS + 1] = {};
	unsigned int y, x;
	struct sim_glass glass;

	for (y = 0; y < rig->config.rows; y++)
		snprintf(rows[y], sizeof(rows[y]), "%s", codes_for(job_line(session)));
	if (sscanf(job_line(session), "%u,%u", &y, &x) != 2)
		FAIL("the session did not say where its cursor is");
	glass = rig_glass(rig);
	CHECK(glass.cells[y][x].flags & SIM_CELL_CURSOR);

	for (y = 0; y < glass.rows; y++) {
		char shown[SIM_MAX_COLUMNS + 1] = "";

		for (x = 0; x < glass.columns; x++) {
			const struct sim_cell *cell = &glass.cells[y][x];

			shown[x] = cell->flags & SIM_CELL_CGRAM ? *DRAWN : cell->code;
		}
		CHECK_STR(shown, rows[y]);
	}
}

TEST_RANGE(the_glass_matches_a_random_curses_session, SESSIONS)
{
	static const unsigned int sizes[][2] = { { 20, 4 }, { 16, 2 }, { 40, 4 }, { 40, 2 },
						 { 8, 1 } };
	const unsigned int *size = sizes[index % ARRAY_SIZE(sizes)];
	struct rig *rig = RIG(.columns = size[0], .rows = size[1], .rom = "a00", .bus = RIG_GPIO8);
	struct job *session;

	rig_set(rig, "wrap", index % 2 ? "1" : "0");
	rig_put(rig, "\fOld text\n\n\n\n");
	session = job_start(text("TERM=hd44780-%ux%u exec \"$BUILD/software/curses-session\" %s %u",
				 size[0], size[1], rig->path, index));
	for (int step = 0; step < REFRESHES; step++) {
		test_context("refresh %d", step);
		fputc('.', session->in);
		check_picture(rig, session);
	}
	fclose(session->in);
	CHECK_EQ(job_end(session, 0), 0);
}

TEST(each_entry_has_the_size_in_its_name)
{
	CHECK_STR(shell("cd \"$TERMINFO/h\"; echo hd44780-16x2*; for name in hd44780-*; do\n"
			"size=$(tput -T $name -S <<<$'cols\\nlines')\n"
			"[ hd44780-${size/$'\\n'/x} = $name ] || echo $name is $size; done"),
		  "hd44780-16x2\n");
	CHECK_STR(shell("export TERM=hd44780; tput cols; tput lines; COLUMNS=16 tput cols"),
		  "20\n4\n16\n");
}

TEST(tput_moves_erases_and_sends_nothing_that_would_harm)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4);

	shell("export TERM=hd44780; exec >/dev/lcd\n"
	      "tput clear; printf 'Fan off'; tput hpa 4; tput el; printf on\n"
	      "tput cup 3 16; for name in il1 bel bold smso; do tput $name; done; printf done");
	CHECK_GLASS(rig, "Fan on\n\n\n                done");
	shell("TERM=hd44780 clear >/dev/lcd");
	CHECK_GLASS(rig, "");
}

TEST(watch_follows_a_file)
{
	struct rig *rig = RIG(.rom = "a00");
	struct job *watch;

	shell("printf 'Boiler 61°C\\nPump on\\n' >\"$TMPDIR/status\"");
	watch = job_start("TERM=hd44780-16x2 exec watch -t -n 1 cat \"$TMPDIR/status\" >/dev/lcd");
	AWAIT_GLASS(rig, "Boiler 61\337C\nPump on");
	shell("printf 'Boiler 9°C\\nPump off\\n' >\"$TMPDIR/status\"");
	AWAIT_GLASS(rig, "Boiler 9\337C\nPump off");
	CHECK_EQ(job_end(watch, SIGTERM), 0);
}

TEST(dialog_draws_a_box)
{
	struct rig *rig = RIG(.columns = 20, .rows = 4, .rom = "a00");

	CHECK_STR(shell("TERM=hd44780 dialog --no-shadow --infobox 'Backup done, 3 files' 4 20 >$1",
			rig->path), "");
	CHECK_SCREEN(rig, "┌──────────────────┐\n"
			  "│ Backup done, 3   │\n"
			  "│ files            │\n"
			  "└──────────────────┘");
	CHECK_HAS(rig_text(rig), DRAWN " Backup done, 3   " DRAWN "\n" DRAWN " files");
}
