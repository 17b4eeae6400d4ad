/* SPDX-License-Identifier: GPL-2.0 */
/* Draws a panel on a terminal or as a picture, for lcdemu and for lcdview. */
#ifndef VIEW_H
#define VIEW_H

#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <sys/ioctl.h>

#define VIEW_MAX_ROWS		4
#define VIEW_MAX_COLUMNS	80
#define VIEW_CELL_WIDTH		5
#define VIEW_MAX_CELL_HEIGHT	11
/* The first of the eight characters that stand for a user's glyphs. */
#define VIEW_USER_GLYPH		0xe000
/* Each phase of the chip's blinking cursor lasts about this long. */
#define VIEW_BLINK_MS		400
/* The colour of a dark dot. All colours are 0xRRGGBB. */
#define VIEW_INK		0x14240c

/**
 * struct view_cell - one character on the glass
 * @character: What a person would read.
 * @code: The byte in DDRAM.
 * @underline: The underline cursor is here.
 * @blink: The blinking cursor is here.
 * @dots: The top row first, with the rightmost dot in bit 0.
 */
struct view_cell {
	uint32_t character;
	uint8_t code;
	bool underline;
	bool blink;
	uint8_t dots[VIEW_MAX_CELL_HEIGHT];
};

/**
 * struct view - a panel at one instant
 * @rows: Its height in characters.
 * @columns: Its width.
 * @cell_height: The rows of dots in a character.
 * @light: The backlight's red, green and blue. A light of one colour uses only the first.
 * @has_colour: The light has three colours.
 * @blink_is_dark: The blinking cursor now covers its cell.
 * @note: ASCII to show beside the glass, which starts with a space; or "".
 * @cells: The characters.
 */
struct view {
	unsigned int rows;
	unsigned int columns;
	unsigned int cell_height;
	uint8_t light[3];
	bool has_colour;
	bool blink_is_dark;
	char note[64];
	struct view_cell cells[VIEW_MAX_ROWS][VIEW_MAX_COLUMNS];
};

/* rom.c. A ROM is the driver's enum hd44780_rom; view_find_rom() is negative for a bad name. */
int view_find_rom(const char *name);
void view_set_code(struct view_cell *cell, int rom, uint8_t code);
/* Returns the character that the driver draws with these dots, or 0. */
uint32_t view_recognise(int rom, const uint8_t *dots);
void view_put_character(FILE *out, uint32_t character);

/* dots.c */
bool view_dot(const struct view *view, const struct view_cell *cell, unsigned int x,
	      unsigned int y);
bool view_blinks(const struct view *view);
unsigned int view_mix(unsigned int from, unsigned int to, unsigned int share);
unsigned int view_light(const struct view *view);

/* terminal.c: as text and then dot by dot, with no escape sequence. */
void view_draw_plain(FILE *out, const struct view *view, unsigned int width);
/* In colour, in the largest form that fits. Returns the number of lines, which may be 0. */
unsigned int view_draw_colour(FILE *out, const struct view *view, unsigned int width,
			      unsigned int height);

/* svg.c */
void view_draw_svg(FILE *out, const struct view *view);

/**
 * struct view_pin - a panel at the bottom of a terminal, above which other output scrolls
 * @fd: The terminal. The caller sets this, and starts the rest as zeros.
 * @damaged: The caller sets this if other output may have erased the panel.
 * @size: The terminal's size at the last drawing.
 * @lines: How many of its lines the panel has.
 * @shown: What was last drawn.
 */
struct view_pin {
	int fd;
	bool damaged;
	struct winsize size;
	unsigned int lines;
	struct view shown;
};

/* pin.c. view_pin_draw() writes nothing, and returns false, if the terminal is up to date. */
bool view_pin_draw(struct view_pin *pin, const struct view *view);
void view_pin_write(const struct view_pin *pin, const char *bytes, size_t length);
/* Keeps other output above the panel again, after that output has removed the margins. */
void view_pin_set_margins(const struct view_pin *pin);
/* Lets the whole terminal scroll again, and erases the panel. */
void view_pin_end(struct view_pin *pin);

#endif
