// SPDX-License-Identifier: GPL-2.0
/* Nothing keeps the words that "attach" was given, so they are worked out from configfs. */
#include <glob.h>
#include <string.h>

#include "properties.h"

/* Another board brings its own. */
static const char * const board_properties[] = {
	"hit,pin-map", "hit,backlight-active-low", "hit,backlight-chip", "hit,backlight-address",
	"hit,backlight-monochrome", "led-max-microamp",
};

static const struct {
	const char *property;
	enum spec_option option;
} plain_options[] = {
	{ "hit,character-rom", SPEC_ROM },
	{ "label", SPEC_LABEL },
	{ "internal-buffer-width", SPEC_BUFFER_WIDTH },
	{ "hit,oscillator-hz", SPEC_OSCILLATOR },
	{ "hit,split-row", SPEC_SPLIT_ROW },
	{ "hit,read-enable", SPEC_READ_ENABLE },
};

static size_t node_find(const struct node *node, const char *name)
{
	size_t i = 0;

	while (i < node->count && strcmp(node->properties[i].name, name))
		i++;
	return i;
}

static const char *node_get(const struct node *node, const char *name)
{
	size_t i = node_find(node, name);

	return i < node->count ? node->properties[i].value : "";
}

void node_put(struct node *node, const char *name, const char *value)
{
	size_t i = node_find(node, name);

	if (i == MAX_PROPERTIES)
		return;
	node->count += i == node->count;
	node->properties[i].name = name;
	node->properties[i].value = value;
}

static char *node_take(struct node *node, const char *name)
{
	char *value = format_text("%s", node_get(node, name));

	node_put(node, name, "");
	return value;
}

static void node_put_board(struct node *node, const struct board *board)
{
	char *rest = format_text("%s", board->properties ?: ""), *value;
	const char *map = "";

	if (board->chip == CHIP_PCF8574) {
		for (enum port_pin pin = 0; pin < PORT_PINS; pin++)
			map = format_text("%s%s%u", map, pin ? " " : "", board->pins[pin]);
		node_put(node, "hit,pin-map", map);
		node_put(node, "hit,backlight-active-low", board->light_active_low ? "1" : "");
		return;
	}
	node_put(node, "compatible", board_chips[board->chip].compatible);
	while ((value = strsep(&rest, " ")) && *value) {
		const char *name = strsep(&value, "=");

		node_put(node, name, value);
	}
}

void node_change_board(struct node *node, const struct candidate *device,
		       const struct board *board)
{
	for (size_t i = 0; i < ARRAY_SIZE(board_properties); i++)
		if (is_declared(device, board_properties[i]))
			node_put(node, board_properties[i], "");
	node_put_board(node, board);
}

const struct board *board_named(const char *name)
{
	for (size_t i = 0; i < board_count; i++)
		if (!strcmp(boards[i].name, name))
			return &boards[i];
	return NULL;
}

static void read_instance(const struct candidate *device, struct node *node)
{
	glob_t found = { };

	/* Every folder has the same files, and a pattern cannot take just any name. */
	glob(INSTANCES "/*/*", 0, NULL, &found);
	for (size_t i = 0; i < found.gl_pathc; i++) {
		const char *name = format_text("%s", base_name(found.gl_pathv[i]));

		node_put(node, name, declared_text(device, name));
	}
	globfree(&found);
	node_take(node, "live");
	node_take(node, "dev_name");
}

/* Takes the properties of the board that explains the most of them, and returns its name. */
static const char *take_board(struct node *node, enum chip chip)
{
	const char *name = board_chips[chip].name;
	struct node best = { };

	for (const struct board *board = boards; board < boards + board_count; board++) {
		struct node own = { };
		bool fits = board->chip == chip;

		node_put_board(&own, board);
		for (size_t i = 0; i < own.count; i++)
			fits &= !strcmp(own.properties[i].value,
					node_get(node, own.properties[i].name));
		if (fits && own.count > best.count) {
			best = own;
			name = board->name;
		}
	}
	for (size_t i = 0; i < best.count; i++)
		node_take(node, best.properties[i].name);
	return name;
}

/* A list has LABEL:OFFSET for each line, with a "!" before one that is active low. */
static const char *take_gpio_lines(struct node *node)
{
	static const struct {
		const char *property;
		enum pin first;
	} lists[] = {
		{ "rs-gpios", PIN_RS }, { "rw-gpios", PIN_RW }, { "enable-gpios", PIN_EN },
		{ "data-gpios", PIN_D4 }, { "backlight-gpios", PIN_BL },
	};
	const char *rs = node_get(node, "rs-gpios"), *pins = "";
	const char *chip = format_text("%.*s", (int)((strrchr(rs, ':') ?: rs) - rs), rs);
	bool light_low = *node_get(node, "backlight-gpios") == '!';

	for (size_t i = 0; i < ARRAY_SIZE(lists); i++) {
		char *rest = node_take(node, lists[i].property), *line;
		unsigned int pin = lists[i].first, commas = 0;

		for (const char *at = rest; *at; at++)
			commas += *at == ',';
		if (pin == PIN_D4 && commas >= 4)
			pin = PIN_D0;
		while (pin < PIN_COUNT && (line = strsep(&rest, ",")) && *line) {
			line += *line == '!';
			if (starts_with(line, format_text("%s:", chip)))
				line += strlen(chip) + 1;
			pins = format_text("%s%s%s=%s", pins, *pins ? "," : "", pin_names[pin++],
					   line);
		}
	}
	return format_text("--gpio %s --pins %s%s", shell_word(chip), shell_word(pins),
			   light_low ? " --bl-active-low" : "");
}

static const char *take_i2c_place(struct node *node, enum chip chip, const char *board)
{
	for (size_t i = 0; board && i < ARRAY_SIZE(board_properties); i++)
		node_take(node, board_properties[i]);
	if (board)
		node_take(node, "compatible");
	board = board ?: take_board(node, chip);
	if (board_named(board) && board_named(board)->chip != CHIP_PCF8574)
		node_take(node, "hit,read-enable");
	return format_text("--i2c %s --address %s --board %s", node_take(node, "i2c-bus"),
			   node_take(node, "reg"), board);
}

static const char *take_controller(struct node *node)
{
	const char *compatible = node_take(node, "compatible");

	for (enum controller i = CONTROLLER_HD44780 + 1; i < CONTROLLER_COUNT; i++)
		if (starts_with(compatible, controller_compatibles[i]))
			return format_text(" --controller %s", controller_names[i]);
	return "";
}

static const char *take_the_rest(struct node *node)
{
	const char *words = "";

	for (size_t i = 0; i < ARRAY_SIZE(plain_options); i++) {
		const struct command_option *option = &spec_options[plain_options[i].option];
		const char *value = node_take(node, plain_options[i].property);

		if (*value && option->value)
			words = format_text("%s --%s%c%s", words, option->name,
					    *value == '-' ? '=' : ' ', shell_word(value));
		else if (*value && strcmp(value, "0"))
			words = format_text("%s --%s", words, option->name);
	}
	for (size_t i = 0; i < node->count; i++)
		if (*node->properties[i].value)
			words = format_text("%s %s=%s", words, node->properties[i].name,
					    shell_word(node->properties[i].value));
	return words;
}

const char *attach_command_for(const struct candidate *device, const struct node *changes,
			       const char *board)
{
	const char *controller = "", *place, *size;
	struct node node = { };

	read_instance(device, &node);
	for (size_t i = 0; i < changes->count; i++)
		node_put(&node, changes->properties[i].name, changes->properties[i].value);
	if (may_be_a_clone(device))
		controller = take_controller(&node);
	place = device->on_i2c ? take_i2c_place(&node, chip_of(device), board) :
				 take_gpio_lines(&node);
	size = format_text("%sx%s", node_take(&node, "display-width-chars"),
			   node_take(&node, "display-height-chars"));
	return format_text("sudo lcdctl attach %s --size %s%s%s", place, size, controller,
			   take_the_rest(&node));
}
