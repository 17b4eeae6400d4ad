// SPDX-License-Identifier: GPL-2.0
/* The forms of glyph that lcdctl 1.1.0 loads, and those that it refuses. */

#include <uchar.h>

#include "transcript.h"

#define PICTURE	"  **...\n  .....\n  *...*\n  .*.*.\n"
#define HEX	"0x18, 0x00, 0x11, 0X0A"
#define DECIMAL	"24, 0, 17, 10, 31, 0, 1, 16"

static const char *const files[] = {
	"\ufeff##... \r\n\r\n.....\t\r#.#.#\u00a0\n...##\r\n\x1a",
	"// Jörg\n# A flag\n  # # . . . // top\n  - # # # -\n",
	"XX___\n-----\nx_*_@\n00011\n██···\n",
	"/* 5 by 8:\n##...\n */\n#pragma once\nconst char flag[8] PROGMEM = {" HEX ", };",
	"LiquidCrystal lcd(12, 11, 5, 4);\nbyte a[8] = {\n B11000, // it's\n B00000,\n B10001,\n B01010\n};\nvoid setup() {\n lcd.print(\"     \");\n}\n",
	"{ b__XX___, b_______, b__X___X, b___X_X_ }",
	"########\nflag = (\n 0b11000,  # ##...\n 0b00000,\n 0b10001, #####\n 0b01010,\n)\n",
	"lcd.custom_char(0, bytearray([" DECIMAL "]))",
	"flag = b'\\x18\\x00\\x11\\x0a'",
	"flag = ['##   ', '     ', \"#   #\"]",
	"flag = \"\"\"\n" PICTURE "\"\"\"\n",
	"{\"name\": \"flag\", \"size\": [5, 8], \"rows\": [" DECIMAL "]}",
	"---\nglyphs:\n  - position: 0\n    data:\n      - 0x18\n      - 0x00\n      - 0x11\n      - 0x10\n    name: flag\n",
	"- 24\n- 0\n- 17\n- 10\n",
	"flag: |\n" PICTURE,
	"; Klipper\n[display_glyph a]\ndata:\n  ......****......\nhd44780_slot: 1\nhd44780_data:\n"
	PICTURE,
	"Widget A {\n class 'Icon'\n speed 800\n Bitmap {\n Row1 '**...'\n Row2 '*...*'\n }\n}\n",
	"18 00 11 0a 1f 00 01 10\n",
	"24 0 17 10\n",
	"",
	"{ 1, 2, 3 }",
	"a = [" HEX "]\nb = [" HEX "]\n",
	"Row1 '..*..|.***.'\n",
	"Row1 '..*..'\nRow3 '.***.'\n",
	"4\n14\n14\n4\n",
	"{ 04, 10, 10, 04 }",
	"{ 1, 2, 3, 0x20 }",
	"{ 1, 2, TOP, 3, 4, 5 }",
	"{ BIT(1),\n2, 3, 4, 5\n}",
	"[0] * 4 + [1, 2, 3, 4]",
	"a = {\n1, 2, 3, 4,\n",
	"{ 1, 2, 3, 4 }\n5, 6 }",
	"{ 1, 2,\n, 3, 4 }",
	"{ " DECIMAL ", 9 }",
	"#ooo#\n#####\n",
	"00100\n0110\n",
};

static const struct rig_config panels[] = { { "16x1", RIG_GPIO8, 16, 1 } };

static void play(const struct rig *rig, const char *command)
{
	rig_put(rig, "\033[LG21f1e1d1c1b1a1918;");
	record_lcdctl(command);
	record_ioctl(rig->fd, HD44780_IOC_GET_GLYPH, &(struct hd44780_glyph){ .slot = 2 });
	record_glass(rig);
}

static void play_file(const struct rig *rig, const void *bytes, size_t size)
{
	record("file \"%s\"", quoted(bytes, size));
	set_input(bytes, size);
	play(rig, "glyph 2 load input");
}

TEST_EACH(forms, panels)
{
	static const char *const commands[] = {
		"glyph 2 load -", "glyph 2 load missing", "glyph 2 load", "glyph 2 hex 1800150300",
		"glyph 2 hex '{ 0x18, 0X00, 0x1F, 0x3, };'", "glyph 2 hex 20", "glyph 2 hex 123",
		"glyph 2 hex 1 2 3 4 5 6 7 8 9", "glyph 2 hex", "glyph 8", "glyph 2 release now",
		"glyph 2", "mode one-line=on font-5x10=on", "glyph 2 hex 1 2 3 4 5 6 7 8 9 a b",
		"glyph 2", "glyph 4",
	};
	static const char16_t wide[] = u"\ufeff██···\r\n#.#.#\r\n";
	struct rig *rig = transcript_start("glyphs-forms", param);
	char swapped[sizeof(wide) - sizeof(*wide)];

	CHECK_OK(chdir(getenv("TMPDIR")));
	rig_put(rig, "\2");
	for (size_t i = 0; i < ARRAY_SIZE(files); i++)
		play_file(rig, files[i], strlen(files[i]));
	play_file(rig, "#####\n\0", 7);
	play_file(rig, wide, sizeof(swapped));
	swab(wide, swapped, sizeof(swapped));
	play_file(rig, swapped, sizeof(swapped));
	for (size_t i = 0; i < ARRAY_SIZE(commands); i++)
		play(rig, commands[i]);
}
