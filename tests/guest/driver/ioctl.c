// SPDX-License-Identifier: GPL-2.0
/* The ioctls, and each way to get one wrong. */

#include <sys/mman.h>

#include "lib/rig.h"

#define ALL_MODES	(2 * HD44780_MODE_ONE_LINE - 1)

static void no_backlight(struct sim_config *panel)
{
	panel->wiring[SIM_PIN_BACKLIGHT] = SIM_OPEN;
}

static const struct facts {
	const char *name;
	struct rig_config config;
	struct hd44780_info info;
	__u32 fixed_modes;
} facts[] = {
	{ "16x2", {}, { 2, 16, 40, HD44780_FEATURE_BACKLIGHT, 8, 8 } },
	{ "16x1-dark", { .rows = 1, .adjust = no_backlight }, { 1, 16, 80, 0, 8, 8 },
	  HD44780_MODE_BACKLIGHT },
	{ "20x4-reads", { .columns = 20, .rows = 4, .reads = true },
	  { 4, 20, 40, HD44780_FEATURE_BACKLIGHT | HD44780_FEATURE_READ |
		       HD44780_FEATURE_BUSY_FLAG, 8, 8 }, HD44780_MODE_FULL_LINE },
	{ "40x4", { .columns = 40, .rows = 4 },
	  { 4, 40, 40, HD44780_FEATURE_BACKLIGHT | HD44780_FEATURE_DUAL, 8, 8 },
	  HD44780_MODE_FULL_LINE },
};

TEST_EACH(get_info, facts)
{
	struct rig *rig = rig_start(&param->config);
	struct hd44780_info info;

	memset(&info, 0xff, sizeof(info));
	CHECK_OK(ioctl(rig_open(rig, O_RDONLY), HD44780_IOC_GET_INFO, &info));
	CHECK_MEM(&info, &param->info, sizeof(info));
}

TEST_EACH(the_mode_mask_says_what_can_change, facts)
{
	struct rig *rig = rig_start(&param->config);
	struct hd44780_mode before;

	CHECK_OK(ioctl(rig->fd, HD44780_IOC_GET_MODE, &before));
	CHECK_EQ(before.mask & (param->fixed_modes | ~ALL_MODES), 0);
	for (__u32 bit = 1; bit & ALL_MODES; bit <<= 1) {
		struct hd44780_mode flip = { bit, ~before.flags & bit };

		test_context("mode %#x", bit);
		CHECK_ERRNO(ioctl(rig->fd, HD44780_IOC_SET_MODE, &flip),
			    before.mask & bit ? 0 : EOPNOTSUPP);
		/* The tall font may be latched without being in effect. */
		if (bit != HD44780_MODE_FONT_5X10)
			CHECK_EQ(rig_modes(rig), before.flags ^ (bit & before.mask));
		CHECK_OK(ioctl(rig->fd, HD44780_IOC_SET_MODE, &before));
		CHECK_EQ(rig_modes(rig), before.flags);
	}
}

static void set_cursor(const struct rig *rig, __u32 row, __u32 column, __u32 flags)
{
	struct hd44780_cursor cursor = { row, column, flags };

	CHECK_OK(ioctl(rig->fd, HD44780_IOC_SET_CURSOR, &cursor));
}

TEST(the_cursor_moves_and_changes_style)
{
	const int marks = SIM_CELL_CURSOR | SIM_CELL_BLINK;
	struct rig *rig = RIG();

	set_cursor(rig, 1, 3, HD44780_CURSOR_VISIBLE);
	CHECK_EQ(rig_cell(rig, 1, 3).flags & marks, SIM_CELL_CURSOR);
	set_cursor(rig, 0, 0, HD44780_CURSOR_BLINK | HD44780_CURSOR_KEEP_POSITION);
	CHECK_EQ(rig_cell(rig, 1, 3).flags & marks, SIM_CELL_BLINK);
	set_cursor(rig, 0, 5, HD44780_CURSOR_KEEP_STYLE);
	CHECK_EQ(rig_cell(rig, 0, 5).flags & marks, SIM_CELL_BLINK);
	CHECK_EQ(rig_cursor(rig).flags, HD44780_CURSOR_BLINK);
	rig_put(rig, "x");
	set_cursor(rig, 1, 16, 0);
	rig_put(rig, "dropped");
	CHECK_CURSOR(rig, 1, 16);
	CHECK_GLASS(rig, "     x");
}

static struct hd44780_glyph get_glyph(const struct rig *rig, __u32 slot)
{
	struct hd44780_glyph glyph = { .slot = slot };

	memset(glyph.rows, 0xff, sizeof(glyph.rows));
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_GET_GLYPH, &glyph));
	return glyph;
}

TEST(glyphs_go_in_and_come_back)
{
	struct hd44780_glyph release = { 7, HD44780_GLYPH_RELEASE };
	const __u8 blank[16] = {}, escaped[16] = { 0xe1, 0x02 };
	struct rig *rig = RIG();
	__u8 rows[16] = {};

	for (int slot = 0; slot < 8; slot++) {
		for (int row = 0; row < 8; row++)
			rows[row] = slot * 3 + row;
		fd_write(rig->fd, &(char){ slot }, 1);
		rig_define_glyph(rig, slot, rows, sizeof(rows));
		CHECK_DOTS(rig, 0, slot, rows, 8);
		CHECK_MEM(get_glyph(rig, slot).rows, rows, sizeof(rows));
	}
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_SET_GLYPH, &release));
	CHECK_MEM(get_glyph(rig, 7).rows, blank, sizeof(blank));
	rig_put(rig, "\033[LG7e102;");
	CHECK_MEM(get_glyph(rig, 7).rows, escaped, sizeof(escaped));
}

static void make_a_busy_screen(const struct rig *rig)
{
	rig_put(rig, "\033[LG21f110a04;a\002é\nsecond\033[LC\033[LR\033[L-\033[Lx3;");
}

static void check_same_glass(const struct rig *rig, const struct sim_glass *before)
{
	struct sim_glass now = rig_glass(rig);

	CHECK_EQ(now.backlight, before->backlight);
	for (unsigned int row = 0; row < now.rows; row++)
		CHECK_MEM(now.cells[row], before->cells[row], now.columns * sizeof(**now.cells));
}

TEST(reinit_restores_everything)
{
	struct rig *rig = RIG();
	struct sim_glass before;

	make_a_busy_screen(rig);
	before = rig_glass(rig);
	INJECT(rig, SIM_FAULT_BROWN_OUT, .value = 7);
	sleep_ms(100);
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_REINIT));
	check_same_glass(rig, &before);
}

static const struct rig_config readable[] = {
	{ "4-bit", RIG_GPIO4, .reads = true },
	{ "8-bit", RIG_GPIO8, .reads = true },
	{ "one-line", .rows = 1, .reads = true },
	{ "40x4", .columns = 40, .rows = 4, .reads = true },
};

TEST_EACH(read_ram_asks_the_chip, readable)
{
	struct rig *rig = rig_start(param);
	__u32 chips = rig_state(rig).chips;

	make_a_busy_screen(rig);
	for (__u32 number = 0; number < chips; number++) {
		struct hd44780_ram ram = { .controller = number };
		struct sim_registers chip;

		INJECT(rig, SIM_FAULT_SCRAMBLE, .chip = number, .value = 3 + number);
		chip = rig_state(rig).chip[number];
		CHECK_OK(ioctl(rig_open(rig, O_RDONLY), HD44780_IOC_READ_RAM, &ram));
		CHECK_MEM(ram.ddram, chip.ddram, sizeof(ram.ddram));
		CHECK_MEM(ram.cgram, chip.cgram, sizeof(ram.cgram));
		CHECK_EQ(ram.address_counter, chip.address);
	}
	CHECK_ERRNO(ioctl(rig->fd, HD44780_IOC_READ_RAM, &(struct hd44780_ram){ chips }), EINVAL);
}

TEST(read_ram_leaves_the_glass_alone)
{
	struct rig *rig = RIG(.reads = true);
	struct hd44780_ram ram = {};
	struct sim_glass before;

	make_a_busy_screen(rig);
	before = rig_glass(rig);
	CHECK_OK(ioctl(rig->fd, HD44780_IOC_READ_RAM, &ram));
	CHECK_MEM(&ram.ddram[40], "second", 6);
	CHECK_EQ(ram.address_counter, 0x43);
	check_same_glass(rig, &before);
}

static const struct rejection {
	const char *name;
	unsigned long command;
	int error;
	__u32 words[sizeof(struct hd44780_ram) / 4];
} rejections[] = {
	{ "cursor-row", HD44780_IOC_SET_CURSOR, EINVAL, { 2, 0 } },
	{ "cursor-column", HD44780_IOC_SET_CURSOR, EINVAL, { 0, 17 } },
	{ "cursor-negative", HD44780_IOC_SET_CURSOR, EINVAL, { -1, -1 } },
	{ "cursor-row-256", HD44780_IOC_SET_CURSOR, EINVAL, { 256, 0 } },
	{ "cursor-flag", HD44780_IOC_SET_CURSOR, EINVAL, { 0, 0, 16 } },
	{ "cursor-reserved", HD44780_IOC_SET_CURSOR, EINVAL, { 0, 0, 0, 1 } },
	{ "set-glyph-slot", HD44780_IOC_SET_GLYPH, EINVAL, { 8 } },
	{ "set-glyph-slot-258", HD44780_IOC_SET_GLYPH, EINVAL, { 258 } },
	{ "set-glyph-flag", HD44780_IOC_SET_GLYPH, EINVAL, { 2, 2 } },
	{ "get-glyph-slot", HD44780_IOC_GET_GLYPH, EINVAL, { 8 } },
	{ "get-glyph-flag", HD44780_IOC_GET_GLYPH, EINVAL, { 2, HD44780_GLYPH_RELEASE } },
	{ "mode-mask", HD44780_IOC_SET_MODE, EINVAL, { ALL_MODES + 2 } },
	{ "mode-flag", HD44780_IOC_SET_MODE, EINVAL, { 1, ALL_MODES + 1 } },
	{ "read-ram", HD44780_IOC_READ_RAM, EOPNOTSUPP },
	{ "test-bus", HD44780_IOC_TEST_BUS, EOPNOTSUPP },
	{ "unknown-number", _IO(HD44780_IOC_TYPE, 0x7f), ENOTTY },
	{ "wrong-size", _IOW(HD44780_IOC_TYPE, 0x02, __u32), ENOTTY },
	{ "wrong-direction", _IOR(HD44780_IOC_TYPE, 0x02, struct hd44780_cursor), ENOTTY },
	{ "terminal", TCGETS, ENOTTY },
};

static const char *describe(const struct rig *rig)
{
	struct hd44780_cursor cursor = rig_cursor(rig);

	return text("%s, cursor %s, modes %#x, shift %d, glyph %s", rig_screen(rig),
		    quoted(&cursor, sizeof(cursor)), rig_modes(rig), rig_shift(rig, 0),
		    quoted(get_glyph(rig, 2).rows, 16));
}

static void check_refused(const struct rig *rig, int fd, unsigned long command, void *argument,
			  int error)
{
	const char *before = describe(rig);

	test_context("command %#lx", command);
	rig_reset_stats(rig);
	CHECK_ERRNO(ioctl(fd, command, argument), error);
	CHECK_OK(fsync(rig->fd));
	CHECK_STR(describe(rig), before);
	CHECK_EQ(rig_stats(rig).data_writes + rig_stats(rig).cell_changes, 0);
}

TEST_EACH(refuses, rejections)
{
	struct rejection copy = *param;
	struct rig *rig = RIG();

	/* Not even the greeting may go. */
	check_refused(rig, rig->fd, copy.command, copy.words, copy.error);
	make_a_busy_screen(rig);
	check_refused(rig, rig->fd, copy.command, copy.words, copy.error);
}

TEST(refuses_all_of_a_mode_change_or_none)
{
	struct hd44780_mode mode = { HD44780_MODE_FULL_LINE | HD44780_MODE_DISPLAY_ON,
				     HD44780_MODE_FULL_LINE };
	struct rig *rig = RIG(.rows = 4);

	check_refused(rig, rig->fd, HD44780_IOC_SET_MODE, &mode, EOPNOTSUPP);
}

TEST(refuses_bad_pointers)
{
	static const unsigned long commands[] = {
		HD44780_IOC_GET_INFO, HD44780_IOC_GET_CURSOR, HD44780_IOC_SET_CURSOR,
		HD44780_IOC_GET_GLYPH, HD44780_IOC_SET_GLYPH, HD44780_IOC_GET_MODE,
		HD44780_IOC_SET_MODE, HD44780_IOC_SHIFT, HD44780_IOC_READ_RAM,
	};
	int *sealed = mmap(NULL, 4096, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0);
	struct rig *rig = RIG(.reads = true);

	make_a_busy_screen(rig);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		check_refused(rig, rig->fd, commands[i], NULL, EFAULT);

	/* A shift whose total cannot be given back. */
	*sealed = 3;
	CHECK_OK(mprotect(sealed, 4096, PROT_READ));
	check_refused(rig, rig->fd, HD44780_IOC_SHIFT, sealed, EFAULT);
}

TEST(refuses_setters_on_a_read_only_file)
{
	static const unsigned long commands[] = {
		HD44780_IOC_SET_CURSOR, HD44780_IOC_SET_GLYPH, HD44780_IOC_SET_MODE,
		HD44780_IOC_CLEAR, HD44780_IOC_HOME, HD44780_IOC_SHIFT, HD44780_IOC_REINIT,
		HD44780_IOC_TEST_BUS,
	};
	struct rig *rig = RIG(.reads = true);
	int fd = rig_open(rig, O_RDONLY), total = 0;
	__u32 words[8] = { 1 };

	make_a_busy_screen(rig);
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		check_refused(rig, fd, commands[i], words, EBADF);
	CHECK_OK(ioctl(fd, HD44780_IOC_SHIFT, &total));
	CHECK_EQ(total, 1);
}

TEST(the_diagnostics_check_their_input)
{
	struct hd44780_wiring_test good = { .order = { 0, 1, 2, 3, 4, 5, 6, 7 } }, bad[] = {
		{ .order = { 0, 1, 2, 3, 4, 5, 6, 6 } }, { .order = { 0, 1, 2, 3, 4, 5, 6, 255 } },
		{ .order = { 1, 0, 2, 3, 4, 5, 6, 7 } }, { .order = { 0, 1, 2, 3, 0, 5, 6, 7 } },
		{ .order = { 0, 1, 2, 3, 4, 5, 6, 7 }, .reserved[2] = 1 },
	};
	struct rig *rig = RIG(.reads = true), *unread = RIG();
	__u32 count;

	rig_set(rig, "repair_interval_ms", "0");
	rig_reset_stats(rig);
	for (size_t i = 0; i < ARRAY_SIZE(bad); i++)
		CHECK_ERRNO(ioctl(rig->fd, HD44780_IOC_TEST_WIRING, &bad[i]), EINVAL);
	CHECK_ERRNO(ioctl(rig_open(rig, O_RDONLY), HD44780_IOC_TEST_WIRING, &good), EBADF);
	CHECK_EQ(rig_stats(rig).e_pulses, 0);
	CHECK_ERRNO(ioctl(unread->fd, HD44780_IOC_TEST_WIRING, &good), EOPNOTSUPP);
	CHECK_ERRNO(ioctl(unread->fd, HD44780_IOC_COMPARE_RAM, &count), EOPNOTSUPP);
	CHECK_EQ(rig_stats(unread).rw_rises, 0);

	CHECK_OK(ioctl(rig->fd, HD44780_IOC_TEST_WIRING, &good));
	CHECK(good.works && good.declared_hz == 190000);
	CHECK_RANGE(good.fastest_hz, 270000, 285000);
}
