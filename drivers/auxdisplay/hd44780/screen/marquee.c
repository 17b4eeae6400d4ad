// SPDX-License-Identifier: GPL-2.0
/* A row that is set as a whole, and runs as a marquee if its text is too long. */

#include <linux/ctype.h>
#include <linux/errno.h>
#include <linux/minmax.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "marquee.h"

#define MARQUEE_GAP	3
#define MARQUEE_PAUSE	3

/* Takes a row's text, without one LF or CRLF at its end. Returns 0 or -E2BIG. */
int hd44780_text_init(struct hd44780_text *text, const u8 *bytes, size_t size, bool raw)
{
	if (size && bytes[size - 1] == '\n')
		size -= size > 1 && bytes[size - 2] == '\r' ? 2 : 1;
	if (size > HD44780_TEXT_MAX)
		return -E2BIG;
	*text = (struct hd44780_text){ .bytes = bytes, .size = size, .raw = raw };
	return 0;
}

/*
 * The length of the colour sequence that starts here, or 0. grep follows each
 * with CSI K, and "tput sgr0" starts with ESC ( B, so those two count as well.
 */
static unsigned int colour_length(const u8 *start, const u8 *end)
{
	const u8 *next = start + 2;

	if (end - start < 3 || *start != '\e')
		return 0;
	if (start[1] == '(' && start[2] == 'B')
		return 3;
	if (start[1] != '[')
		return 0;
	while (next < end && (isdigit(*next) || *next == ';' || *next == ':'))
		next++;
	return next < end && (*next == 'm' || *next == 'K') ? next + 1 - start : 0;
}

/* Hands out cells one late, since an accent may still change the newest. */
struct walk {
	void (*visit)(void *context, unsigned int index, u32 cell);
	void *context;
	struct hd44780_decoder decoder;
	unsigned int count;
	u32 newest;
};

static void walk_byte(struct walk *walk, u8 byte, bool raw)
{
	u32 cells[HD44780_UTF8_MAX];
	unsigned int i, count = hd44780_decoder_feed(&walk->decoder, byte, raw, cells);

	for (i = 0; i < count; i++) {
		if (hd44780_cell_join(&walk->newest, cells[i]))
			continue;
		if (walk->count)
			walk->visit(walk->context, walk->count - 1, walk->newest);
		walk->newest = max_t(u32, cells[i], ' ');
		walk->count++;
	}
}

static void walk_text(const struct hd44780_text *text,
		      void (*visit)(void *context, unsigned int index, u32 cell), void *context)
{
	struct walk walk = { .visit = visit, .context = context };
	const u8 *next = text->bytes, *end = next + text->size;

	while (next < end) {
		unsigned int colour = colour_length(next, end);

		if (colour)
			next += colour;
		else
			walk_byte(&walk, *next++, text->raw);
	}
	/* A space after the end brings out all that is still pending. */
	walk_byte(&walk, ' ', text->raw);
}

struct length {
	unsigned int cells;
	unsigned int without_padding;
};

static void count_cell(void *context, unsigned int index, u32 cell)
{
	struct length *length = context;

	length->cells = index + 1;
	if ((cell & ~HD44780_CELL_CODE) != ' ')
		length->without_padding = index + 1;
}

/* The text goes round a loop of @period cells, and its first is in column @start. */
struct placement {
	unsigned int start;
	unsigned int period;
	u32 cells[HD44780_DDRAM_SIZE];
};

static void place_cell(void *context, unsigned int index, u32 cell)
{
	struct placement *placement = context;
	unsigned int column = (placement->start + index) % placement->period;

	if (column < HD44780_DDRAM_SIZE)
		placement->cells[column] = cell;
}

static void draw_row(struct hd44780_surface *surface, int row, const struct hd44780_text *text,
		     unsigned int start, unsigned int period)
{
	struct placement placement = { .start = start, .period = period };
	int column;

	memset32(placement.cells, ' ', HD44780_DDRAM_SIZE);
	walk_text(text, place_cell, &placement);
	for (column = 0; column < surface->layout.columns; column++)
		hd44780_surface_store(surface, row, column, placement.cells[column]);
}

static void draw_still(struct hd44780_surface *surface, int row, const struct hd44780_text *text,
		       int cells, u32 alignment)
{
	unsigned int start = 0, spare = max(surface->layout.columns - cells, 0);

	if (alignment & HD44780_WINDOW_RIGHT)
		start = spare;
	else if (alignment & HD44780_WINDOW_CENTER)
		start = spare / 2;
	draw_row(surface, row, text, start, U32_MAX);
}

/* Draws a marquee at its present step. It stops if the row has grown enough for its text. */
void hd44780_marquee_draw(struct hd44780_marquee *marquee, struct hd44780_surface *surface,
			  int row, u32 alignment)
{
	unsigned int period = marquee->cells + MARQUEE_GAP;

	if (marquee->cells <= surface->layout.columns) {
		draw_still(surface, row, &marquee->text, marquee->cells, alignment);
		return;
	}
	draw_row(surface, row, &marquee->text, period - marquee->first, period);
	surface->marquee_rows |= BIT(row);
}

static bool texts_match(const struct hd44780_text *a, const struct hd44780_text *b)
{
	return a->size == b->size && a->raw == b->raw && !memcmp(a->bytes, b->bytes, a->size);
}

/**
 * hd44780_marquee_set() - replace the text of a row
 * @marquee: Keeps a copy of @text if that is too long to stand still.
 * @surface: The surface that has the row.
 * @row: The row.
 * @text: The text. If the marquee is already running with it, nothing changes.
 * @alignment: HD44780_WINDOW_CENTER or _RIGHT for text that fits, or neither.
 *
 * Return: 0, or -ENOMEM with nothing changed.
 */
int hd44780_marquee_set(struct hd44780_marquee *marquee, struct hd44780_surface *surface, int row,
			const struct hd44780_text *text, u32 alignment)
{
	struct length length = {};
	u8 *copy;

	if (surface->marquee_rows & BIT(row) && texts_match(&marquee->text, text))
		return 0;

	walk_text(text, count_cell, &length);
	if (length.without_padding <= surface->layout.columns) {
		draw_still(surface, row, text, length.cells, alignment);
		hd44780_marquee_free(marquee);
		return 0;
	}

	copy = kmemdup(text->bytes, text->size, GFP_KERNEL_ACCOUNT);
	if (!copy)
		return -ENOMEM;
	hd44780_marquee_free(marquee);
	*marquee = (struct hd44780_marquee){
		.text = { .bytes = copy, .size = text->size, .raw = text->raw },
		.cells = length.cells,
		.pause = MARQUEE_PAUSE,
	};
	hd44780_marquee_draw(marquee, surface, row, alignment);
	return 0;
}

/* Moves a marquee by one cell. Returns false if it is not running. */
bool hd44780_marquee_step(struct hd44780_marquee *marquee, struct hd44780_surface *surface,
			  int row)
{
	if (!(surface->marquee_rows & BIT(row)))
		return false;
	if (marquee->pause) {
		marquee->pause--;
		return false;
	}
	marquee->first = (marquee->first + 1) % (marquee->cells + MARQUEE_GAP);
	if (!marquee->first)
		marquee->pause = MARQUEE_PAUSE;
	hd44780_marquee_draw(marquee, surface, row, 0);
	return true;
}

struct reader {
	enum hd44780_rom rom;
	char *text;
	size_t size;
	size_t room;
};

static void read_cell(void *context, unsigned int index, u32 cell)
{
	struct reader *reader = context;

	if (reader->size + HD44780_UTF8_MAX <= reader->room)
		reader->size += hd44780_cell_encode(cell, reader->rom, reader->text + reader->size);
}

/* Writes a marquee's whole text as UTF-8. Returns the size. */
size_t hd44780_marquee_read(const struct hd44780_marquee *marquee, enum hd44780_rom rom,
			    char *utf8, size_t room)
{
	struct reader reader = { .rom = rom, .text = utf8, .room = room };

	walk_text(&marquee->text, read_cell, &reader);
	return reader.size;
}

void hd44780_marquee_free(struct hd44780_marquee *marquee)
{
	kfree(marquee->text.bytes);
	*marquee = (struct hd44780_marquee){};
}
