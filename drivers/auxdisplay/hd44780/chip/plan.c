// SPDX-License-Identifier: GPL-2.0
/*
 * The chip always increments and never shifts by itself. The screen does both
 * for it, so any difference can be sent in any order.
 */

#include <linux/bitmap.h>
#include <linux/bug.h>
#include <linux/string.h>

#include "plan.h"

#define CURSOR_BITS		(HD44780_CONTROL_CURSOR | HD44780_CONTROL_BLINK)

static void add_op(struct hd44780_plan *plan, u16 op)
{
	if (!WARN_ON_ONCE(plan->count == HD44780_PLAN_MAX))
		plan->ops[plan->count++] = op;
}

static u8 field_bits(const struct hd44780_plan *plan, const struct hd44780_image *image,
		     enum hd44780_field field)
{
	return hd44780_script_field(field, plan->config, image, plan->eight_bit);
}

static void add_script(struct hd44780_plan *plan, const struct hd44780_image *image,
		       const struct hd44780_step *script)
{
	const struct hd44780_step *step;

	for (step = script; hd44780_is_step(step); step++)
		if (step->field != HD44780_FIELD_ROTATION || !plan->config->drive.keep_scan)
			add_op(plan, step->op | field_bits(plan, image, step->field));
	/* No datasheet says that an extended set leaves the address counter alone. */
	plan->shadow.address = HD44780_UNKNOWN;
}

static void set_address(struct hd44780_plan *plan, u8 address_op)
{
	if (plan->shadow.address != address_op)
		add_op(plan, address_op);
	plan->shadow.address = address_op;
}

/* Writes one byte. Clones differ on where the address goes after the last cell of a line. */
static void write_ram(struct hd44780_plan *plan, u8 address_op, u8 byte, bool is_last)
{
	set_address(plan, address_op);
	add_op(plan, HD44780_OP_DATA | byte);
	plan->shadow.address = is_last ? HD44780_UNKNOWN : address_op + 1;
}

static void write_cell(struct hd44780_plan *plan, const struct hd44780_image *image,
		       unsigned int address, u8 code)
{
	write_ram(plan, HD44780_OP_DDRAM | address, code,
		  !hd44780_place_exists(image->lines, address + 1));
	plan->shadow.ddram[address] = code;
}

static void write_dots(struct hd44780_plan *plan, unsigned int address, u8 dots)
{
	write_ram(plan, HD44780_OP_CGRAM | address, dots, address == HD44780_CGRAM_SIZE - 1);
	plan->shadow.cgram[address] = dots;
}

/* Returns the code that a cell was last given, or a negative number if that is unknown. */
static int last_code(const struct hd44780_plan *plan, unsigned int address)
{
	return plan->shadow.ddram[address] & ~HD44780_UNREPAIRED;
}

static void forget_ddram(struct hd44780_shadow *shadow)
{
	memset16((u16 *)shadow->ddram, HD44780_UNKNOWN, HD44780_ADDRESSES);
	shadow->offset = HD44780_UNKNOWN;
	shadow->address = HD44780_UNKNOWN;
}

void hd44780_plan_forget_address(struct hd44780_plan *plan)
{
	plan->shadow.address = HD44780_UNKNOWN;
}

void hd44780_plan_forget_shift(struct hd44780_plan *plan)
{
	plan->shadow.offset = HD44780_UNKNOWN;
}

void hd44780_plan_forget(struct hd44780_plan *plan)
{
	forget_ddram(&plan->shadow);
	memset16((u16 *)plan->shadow.cgram, HD44780_UNKNOWN, HD44780_CGRAM_SIZE);
	plan->shadow.function = HD44780_UNKNOWN;
	plan->shadow.control = HD44780_UNKNOWN;
	plan->shadow.contrast = HD44780_UNKNOWN;
}

static void set_function(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	u8 function = field_bits(plan, image, HD44780_FIELD_FUNCTION);

	if (plan->shadow.function == function)
		return;
	add_script(plan, image, plan->config->variant->function);

	/* The datasheet does not say what becomes of DDRAM in the other line mode. */
	if ((plan->shadow.function ^ function) & HD44780_FUNCTION_2LINE)
		forget_ddram(&plan->shadow);
	plan->shadow.function = function;
}

static void set_contrast(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	const struct hd44780_step *script = plan->config->variant->contrast;

	if (script && plan->shadow.contrast != image->contrast)
		add_script(plan, image, script);
	plan->shadow.contrast = image->contrast;
}

static void set_control(struct hd44780_plan *plan, u8 control)
{
	if (plan->shadow.control != control)
		add_op(plan, HD44780_OP_CONTROL | control);
	plan->shadow.control = control;
}

static void set_entry(struct hd44780_plan *plan)
{
	add_op(plan, HD44780_OP_ENTRY | HD44780_ENTRY_INCREMENT);
}

static void clear_ddram(struct hd44780_plan *plan)
{
	add_op(plan, HD44780_OP_CLEAR | HD44780_OP_WAIT(CLEAR));
	memset16((u16 *)plan->shadow.ddram, ' ', HD44780_ADDRESSES);
	if (!plan->config->variant->clear_keeps_shift)
		plan->shadow.offset = 0;
	else if (plan->shadow.offset)
		plan->shadow.offset = HD44780_UNKNOWN;
	/* Some OLED clones leave the address where it was. */
	plan->shadow.address = HD44780_UNKNOWN;
}

static const u8 *chip_codes(const struct hd44780_plan *plan, const struct hd44780_image *image)
{
	return &image->ddram[plan->chip * HD44780_ADDRESSES];
}

static bool clear_pays(const struct hd44780_plan *plan, const struct hd44780_image *image)
{
	unsigned int place, stale = 0;

	for (place = 0; place < image->places; place++)
		if (image->ddram[place] != ' ' && hd44780_place_exists(image->lines, place))
			return false;
	for (place = 0; place < HD44780_ADDRESSES; place++)
		if (last_code(plan, place) != ' ' && hd44780_place_exists(image->lines, place))
			stale++;
	return stale > plan->clear_cost;
}

/* Returns how many cells of each line the glass shows, from the display shift on. */
static unsigned int cells_on_glass(const struct hd44780_geometry *geometry, unsigned int lines)
{
	unsigned int last_row = geometry->row_start[geometry->rows - 1];

	/* In a line mode that the glass was not made for, assume the worst. */
	if (lines != geometry->lines)
		return hd44780_line_length(lines);
	if (geometry->split)
		return geometry->split;
	/* With three rows folded into two lines, this counts a fourth. */
	return last_row % hd44780_line_stride(lines) + geometry->columns;
}

static bool is_on_glass(const struct hd44780_plan *plan, const struct hd44780_image *image,
			unsigned int address)
{
	unsigned int length = hd44780_line_length(image->lines);
	unsigned int column = address % hd44780_line_stride(image->lines);

	return hd44780_place_exists(image->lines, address) &&
	       (column + length - image->offset) % length <
	       cells_on_glass(&plan->config->geometry, image->lines);
}

/*
 * Rewrites the cells that repair skipped and a shift is about to reveal. Each gets its old
 * code, since a new one may need a glyph that is not yet there.
 */
static void repair_revealed_cells(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	unsigned int address;

	for (address = 0; address < HD44780_ADDRESSES; address++)
		if (plan->shadow.ddram[address] >= HD44780_UNREPAIRED &&
		    is_on_glass(plan, image, address))
			write_cell(plan, image, address, last_code(plan, address));
}

/* Overwrites each cell that shows a slot which is about to get another glyph. */
static void vacate_slots(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	const u8 *codes = chip_codes(plan, image);
	unsigned long used = image->used_slots;
	unsigned int slot, address;
	u8 reused = 0;

	for_each_set_bit(slot, &used, HD44780_GLYPH_SLOTS) {
		if (plan->shadow.slot_owners[slot] != image->slot_owners[slot])
			reused |= BIT(slot);
		plan->shadow.slot_owners[slot] = image->slot_owners[slot];
	}

	for (address = 0; reused && address < HD44780_ADDRESSES; address++) {
		bool must_wait = hd44780_image_code_slots(image, codes[address]) & reused;

		if (hd44780_image_code_slots(image, last_code(plan, address)) & reused)
			write_cell(plan, image, address, must_wait ? ' ' : codes[address]);
	}
}

static bool dots_are_used(const struct hd44780_image *image, unsigned int address)
{
	unsigned int size = hd44780_image_slot_size(image);

	return image->used_slots & BIT(address / size) && address % size < HD44780_TALL_ROWS;
}

static void write_glyphs(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	unsigned int address;

	for (address = 0; image->used_slots && address < HD44780_CGRAM_SIZE; address++)
		if (plan->shadow.cgram[address] != image->cgram[address] &&
		    dots_are_used(image, address))
			write_dots(plan, address, image->cgram[address]);
}

static void write_cells(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	unsigned int stride = hd44780_line_stride(image->lines);
	unsigned int length = hd44780_line_length(image->lines);
	const u8 *codes = chip_codes(plan, image);
	unsigned int start, address;

	for (start = 0; start < image->lines * stride; start += stride)
		for (address = start; address < start + length; address++)
			if (last_code(plan, address) != codes[address])
				write_cell(plan, image, address, codes[address]);
}

static u8 wanted_control(const struct hd44780_plan *plan, const struct hd44780_image *image)
{
	u8 control = image->display_on ? HD44780_CONTROL_DISPLAY : 0;

	if (hd44780_image_cursor_chip(image) != plan->chip)
		return control;
	if (image->underline)
		control |= HD44780_CONTROL_CURSOR;
	if (image->blink)
		control |= HD44780_CONTROL_BLINK;
	return control;
}

/* Plans the rest of the initialisation, which follows the wake-up. */
void hd44780_plan_start(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	hd44780_plan_forget(plan);
	add_script(plan, image, plan->config->variant->start);
	plan->shadow.function = field_bits(plan, image, HD44780_FIELD_FUNCTION);
	plan->shadow.contrast = image->contrast;
	set_control(plan, 0);
	clear_ddram(plan);
	set_entry(plan);
}

/* Moves the address counter to the cursor, if that is in this chip. */
void hd44780_plan_park(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	if (hd44780_image_cursor_chip(image) == plan->chip)
		set_address(plan, HD44780_OP_DDRAM | image->cursor_place % HD44780_ADDRESSES);
}

void hd44780_plan_hide_cursor(struct hd44780_plan *plan)
{
	if (plan->shadow.control != HD44780_UNKNOWN)
		set_control(plan, plan->shadow.control & ~CURSOR_BITS);
}

/* Plans the first stage. A cursor or a display that is to go off does so here. */
static void plan_modes(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	u8 control = wanted_control(plan, image);

	if (plan->shadow.function == HD44780_UNKNOWN) {
		set_function(plan, image);
		set_control(plan, control & ~CURSOR_BITS);
		set_entry(plan);
	} else {
		set_control(plan, control & plan->shadow.control);
		set_function(plan, image);
		if (clear_pays(plan, image))
			clear_ddram(plan);
	}
	set_contrast(plan, image);
	if (plan->shadow.offset != image->offset)
		repair_revealed_cells(plan, image);
}

static void plan_shift(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	unsigned int left, length = hd44780_line_length(image->lines);

	if (plan->shadow.offset == HD44780_UNKNOWN) {
		add_op(plan, HD44780_OP_HOME | HD44780_OP_WAIT(HOME));
		plan->shadow.offset = 0;
		plan->shadow.address = HD44780_UNKNOWN;
	}

	left = (image->offset + length - plan->shadow.offset) % length;
	if (left <= length / 2)
		while (left--)
			add_op(plan, HD44780_OP_SHIFT_LEFT);
	else
		while (left++ < length)
			add_op(plan, HD44780_OP_SHIFT_RIGHT);
	plan->shadow.offset = image->offset;
}

/* Plans the last stage. A cursor or a display that is to come on does so at its end. */
static void plan_contents(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	u8 control = wanted_control(plan, image);

	vacate_slots(plan, image);
	write_glyphs(plan, image);
	write_cells(plan, image);

	if (control & CURSOR_BITS)
		hd44780_plan_park(plan, image);
	set_control(plan, control);
}

/**
 * hd44780_plan_update() - plan one stage of the way to an image
 * @plan: The chip's plan, whose ops must be sent between stages.
 * @image: What the panel is to show.
 * @stage: Each in turn. Two chips that keep to the same stage shift together.
 */
void hd44780_plan_update(struct hd44780_plan *plan, const struct hd44780_image *image,
			 enum hd44780_stage stage)
{
	if (stage == HD44780_STAGE_MODES)
		plan_modes(plan, image);
	else if (stage == HD44780_STAGE_SHIFT)
		plan_shift(plan, image);
	else
		plan_contents(plan, image);
}

/* Gets the chip in sync with no visible effect, if this kind of chip allows that. */
void hd44780_plan_resync(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	add_script(plan, image, plan->config->variant->resync[plan->eight_bit]);
}

/* Sets every register again but the shift. The shadow must match the image. */
void hd44780_plan_repair_modes(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	hd44780_plan_resync(plan, image);
	add_script(plan, image, plan->config->variant->restore);
	plan->shadow.control = HD44780_UNKNOWN;
	set_control(plan, wanted_control(plan, image) & ~CURSOR_BITS);
	set_entry(plan);
}

/* Sends Home and shifts again, since only Home undoes a shift of unknown size. */
void hd44780_plan_repair_shift(struct hd44780_plan *plan, const struct hd44780_image *image)
{
	hd44780_plan_forget_shift(plan);
	plan_shift(plan, image);
}

static void repair_dots(struct hd44780_plan *plan, const struct hd44780_image *image,
			unsigned int address)
{
	if (dots_are_used(image, address))
		write_dots(plan, address, image->cgram[address]);
	else
		plan->shadow.cgram[address] = HD44780_UNKNOWN;
}

static void repair_cell(struct hd44780_plan *plan, const struct hd44780_image *image,
			unsigned int address)
{
	if (is_on_glass(plan, image, address))
		write_cell(plan, image, address, chip_codes(plan, image)[address]);
	else if (plan->shadow.ddram[address] != HD44780_UNKNOWN)
		plan->shadow.ddram[address] |= HD44780_UNREPAIRED;
}

/**
 * hd44780_plan_repair_ram() - write again some of the RAM that can be seen
 * @plan: The chip's plan, whose shadow must match @image.
 * @image: What the panel shows.
 * @from: Where to begin, counting CGRAM's addresses and then DDRAM's.
 * @ops: Stop once this many are planned.
 *
 * What cannot be seen is marked in the shadow, and written when it is needed.
 *
 * Return: Where to go on, or HD44780_RAM_ADDRESSES at the end.
 */
unsigned int hd44780_plan_repair_ram(struct hd44780_plan *plan, const struct hd44780_image *image,
				     unsigned int from, unsigned int ops)
{
	/* Begin with an address, even if a fault has moved the counter. */
	plan->shadow.address = HD44780_UNKNOWN;
	for (; from < HD44780_RAM_ADDRESSES && plan->count < ops; from++) {
		if (from < HD44780_CGRAM_SIZE)
			repair_dots(plan, image, from);
		else
			repair_cell(plan, image, from - HD44780_CGRAM_SIZE);
	}
	return from;
}
