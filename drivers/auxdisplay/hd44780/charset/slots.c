// SPDX-License-Identifier: GPL-2.0
/*
 * Shares out the glyph slots. A user's glyph that is on show has its own. The rest
 * go to drawn characters: first to those that are on show already, then to those
 * with no readable fallback, and among equals to the oldest. The slot of a user's glyph
 * that is not on show is used last.
 */

#include <linux/bitmap.h>
#include <linux/minmax.h>

#include "font.h"
#include "frame.h"
#include "unicode.h"

/* A priority has the age in its low bits, and these flags above it. */
#define PRIO_NO_FALLBACK	BIT(16)
#define PRIO_ON_SHOW		BIT(17)

/* The characters that get slots, the highest priority first. */
struct queue {
	unsigned int count;
	struct {
		u32 character;
		u32 priority;
	} entries[HD44780_GLYPH_SLOTS + 1];
};

/* Returns the character to draw for a cell, or 0 if the ROM comes as close. */
u32 hd44780_slots_picture(enum hd44780_rom rom, u32 cell)
{
	u8 rows[HD44780_GLYPH_ROWS];

	for (; cell && hd44780_rom_code(rom, cell) < 0; cell = hd44780_unicode_simplify(cell))
		if (hd44780_font_draw(cell, 0, rows))
			return cell;
	return 0;
}

/* Returns which of @slots has this owner, or -1. */
int hd44780_slots_find(const struct hd44780_image *image, unsigned long slots, u32 owner)
{
	unsigned int slot;

	for_each_set_bit(slot, &slots, HD44780_GLYPH_SLOTS)
		if (image->slot_owners[slot] == owner)
			return slot;
	return -1;
}

static void enqueue(struct queue *queue, u32 character, u32 priority)
{
	unsigned int i = 0;

	while (i < queue->count && queue->entries[i].character != character)
		i++;
	if (i < queue->count && queue->entries[i].priority >= priority)
		return;
	if (i == queue->count && queue->count < HD44780_GLYPH_SLOTS)
		queue->count++;

	/* One too many falls into the spare entry at the end. */
	for (; i && queue->entries[i - 1].priority < priority; i--)
		queue->entries[i] = queue->entries[i - 1];
	queue->entries[i].character = character;
	queue->entries[i].priority = priority;
}

static bool is_outranked(const struct queue *queue, u32 priority)
{
	return queue->count == HD44780_GLYPH_SLOTS &&
	       queue->entries[queue->count - 1].priority >= priority;
}

static void request_slot(const struct hd44780_frame *frame, unsigned int place, struct queue *queue)
{
	const struct hd44780_image *image = &frame->image;
	u32 character = hd44780_slots_picture(image->rom, frame->cells[place]);
	u32 priority = frame->ages[place] & HD44780_AGE_MAX;

	if (!character || !hd44780_place_exists(image->lines, place))
		return;
	if (frame->ages[place] & HD44780_AGE_SEEN &&
	    hd44780_slots_find(image, image->used_slots, character) >= 0)
		priority |= PRIO_ON_SHOW;
	/* The look-up is slow, so skip it where even its best result would win no slot. */
	if (is_outranked(queue, priority | PRIO_NO_FALLBACK))
		return;
	if (!hd44780_unicode_has_readable_fallback(image->rom, character))
		priority |= PRIO_NO_FALLBACK;
	enqueue(queue, character, priority);
}

/* Queues the drawn characters, and returns the set of user glyphs that are on show. */
static u8 scan_frame(const struct hd44780_frame *frame, struct queue *queue)
{
	unsigned int place;
	u8 shown = 0;

	for (place = 0; place < frame->image.places; place++) {
		u32 cell = frame->cells[place];

		if (cell == ' ')
			continue;
		if (hd44780_cell_may_be_drawn(cell))
			request_slot(frame, place, queue);
		else if (hd44780_cell_glyph(cell) >= 0)
			shown |= BIT(hd44780_cell_glyph(cell));
	}
	return shown;
}

/* Returns one of @slots: an empty one if possible, or else one that is not on show. */
static unsigned int cheapest_slot(const struct hd44780_image *image, u8 slots)
{
	int empty = hd44780_slots_find(image, slots, 0);

	if (empty >= 0)
		return empty;
	if (slots & ~image->used_slots)
		slots &= ~image->used_slots;
	return __ffs(slots);
}

/* Leaves in the queue those that are not already in one of @slots. Returns the others' slots. */
static u8 keep_slots(const struct hd44780_image *image, struct queue *queue, u8 slots)
{
	unsigned int i, waiting = 0;
	u8 kept = 0;

	for (i = 0; i < queue->count; i++) {
		int slot = hd44780_slots_find(image, slots, queue->entries[i].character);

		if (slot >= 0)
			kept |= BIT(slot);
		else
			queue->entries[waiting++] = queue->entries[i];
	}
	queue->count = waiting;
	return kept;
}

static u8 set_owner(struct hd44780_image *image, unsigned int slot, u32 owner)
{
	if (image->slot_owners[slot] == owner)
		return 0;
	image->slot_owners[slot] = owner;
	return BIT(slot);
}

/* Sets the image's slot_owners and used_slots. Returns the slots whose owner has changed. */
u8 hd44780_slots_assign(struct hd44780_frame *frame)
{
	struct hd44780_image *image = &frame->image;
	struct queue queue = {};
	u8 all = BIT(frame->glyph_slots) - 1;
	u8 available = all & ~scan_frame(frame, &queue);
	u8 undefined = available & ~frame->defined_glyphs;
	u8 keepable = available & (undefined | frame->lent_slots);
	u8 drawn, changed = 0;
	unsigned long users;
	unsigned int i;

	queue.count = min_t(unsigned int, queue.count, hweight8(available));
	/* A character makes way for a glyph that has just been defined, if it can. */
	drawn = keep_slots(image, &queue, queue.count > hweight8(keepable) ? available : keepable);
	for (i = 0; i < queue.count; i++) {
		u8 choices = undefined & ~drawn ? undefined : available;
		unsigned int slot = cheapest_slot(image, choices & ~drawn);

		changed |= set_owner(image, slot, queue.entries[i].character);
		drawn |= BIT(slot);
	}

	users = all & ~undefined & ~drawn;
	for_each_set_bit(i, &users, HD44780_GLYPH_SLOTS)
		changed |= set_owner(image, i, HD44780_CELL_CODE | i);
	frame->lent_slots = drawn & frame->defined_glyphs;
	image->used_slots = drawn | users;
	return changed;
}
