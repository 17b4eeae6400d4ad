// SPDX-License-Identifier: GPL-2.0
/* Where a display is wired: its bus and address, or its pins. */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

#include "spec.h"

#define FIRST_ADDRESS	0x08
#define LAST_ADDRESS	0x77

const char * const pin_names[PIN_COUNT] = {
	"d0", "d1", "d2", "d3", "d4", "d5", "d6", "d7", "rs", "rw", "en", "en2", "bl", "vcc",
};

unsigned int parse_address(const char *text)
{
	char *end;
	unsigned long address = strtoul(text, &end, 16);

	if (!isxdigit((unsigned char)*text) || *end)
		errx(EXIT_USAGE, "the address must be in hex, such as 0x27, not '%s'", text);
	/* i2cdetect prints 27 for what Python prints as 39. */
	if (!text[strspn(text, "0123456789")])
		errx(EXIT_USAGE, "the address '%s' could be hex or decimal: write 0x%s or 0x%02lx",
		     text, text, strtoul(text, NULL, 10));
	if (address < FIRST_ADDRESS || address > LAST_ADDRESS)
		errx(EXIT_USAGE, "the address must be from 0x08 to 0x77, not '%s'%s", text,
		     address <= 2 * LAST_ADDRESS && address > LAST_ADDRESS ?
		     "; halve one that a datasheet gives with its R/W bit" : "");
	return address;
}

static const struct adapter *find(enum adapter_kind kind, const char *name, bool required)
{
	return required ? adapter_require(kind, name) : adapter_find(kind, name);
}

static unsigned int parse_offset(const struct spec *spec, enum pin pin, const struct adapter *chip,
				 const char *text)
{
	const struct board *board = spec_board(spec);
	unsigned int bits = board->chip == CHIP_MCP23017 ? 2 * PORT_PINS : PORT_PINS;

	if (!chip && board_is_bare_mcp(board) && (pin == PIN_RW || pin == PIN_BL) &&
	    !strcasecmp(text, "none"))
		return BIT_NONE;
	return parse_number(format_text("number of pin %s", pin_names[pin]), text, 0,
			    (chip ? chip->lines : bits) - 1);
}

/* NAME=[CHIP:]NUMBER */
static bool parse_pin(const struct spec *spec, char *word, bool required, struct wiring *wiring)
{
	char *value = strchr(word, '='), *colon;
	struct wire *line;
	enum pin pin;

	if (!value)
		errx(EXIT_USAGE, "a pin is given as NAME=NUMBER, such as rs=20, not '%s'", word);
	*value++ = '\0';
	/* The panel's own print says E. */
	pin = strcasecmp(word, "e") ? parse_choice("pin", word, pin_names, PIN_COUNT) : PIN_EN;
	line = &wiring->lines[pin];
	if (line->given)
		errx(EXIT_USAGE, "pin %s is given twice", pin_names[pin]);
	line->given = true;

	colon = strrchr(value, ':');
	if (colon) {
		*colon = '\0';
		line->chip = find(ADAPTER_GPIO, value, required);
		if (!line->chip)
			return false;
		value = colon + 1;
	} else if (wiring->adapter->kind == ADAPTER_GPIO) {
		line->chip = wiring->adapter;
	}
	if (line->chip && !line->chip->lines)
		errx(EXIT_FAILURE, "/dev/%s cannot be read", line->chip->name);
	line->offset = parse_offset(spec, pin, line->chip, value);
	return true;
}

static void check_distinct(const struct wire *lines)
{
	for (enum pin pin = 0; pin < PIN_COUNT; pin++)
		for (enum pin other = 0; other < pin && lines[pin].given; other++)
			if (lines[other].given && lines[other].chip == lines[pin].chip &&
			    lines[other].offset == lines[pin].offset && !wire_is_none(&lines[pin]))
				errx(EXIT_USAGE, "pins %s and %s are both %u", pin_names[other],
				     pin_names[pin], lines[pin].offset);
}

static void check_gpio_pins(const struct wire *lines)
{
	bool eight = false;

	for (enum pin pin = PIN_D0; pin < PIN_D4; pin++)
		eight |= lines[pin].given;
	for (enum pin pin = eight ? PIN_D0 : PIN_D4; pin <= PIN_EN; pin++)
		if (pin != PIN_RW && !lines[pin].given)
			errx(EXIT_USAGE, "pin %s is missing%s", pin_names[pin],
			     pin < PIN_D4 ? "; with four data wires, use d4 to d7" : "");
}

static void check_backpack_pins(const struct wire *lines)
{
	if (lines[PIN_VCC].given && !lines[PIN_VCC].chip)
		errx(EXIT_USAGE, "on I2C, pin vcc needs its chip, as in vcc=gpiochip0:17");
	for (enum pin pin = 0; pin < PIN_VCC; pin++)
		if (lines[pin].given && (pin < PIN_D4 || lines[pin].chip))
			errx(EXIT_USAGE, "a backpack has no pin %s%s", pin_names[pin],
			     lines[pin].chip ? " on a GPIO chip" : "");
}

static void check_choice_of_bus(const char * const *options)
{
	if (!options[SPEC_I2C] == !options[SPEC_GPIO])
		errx(EXIT_USAGE, "give either --i2c BUS or --gpio CHIP, or run 'lcdctl setup'");
	if (options[SPEC_GPIO] && (options[SPEC_ADDRESS] || options[SPEC_BOARD]))
		errx(EXIT_USAGE, "--%s is for --i2c, not --gpio",
		     spec_options[options[SPEC_ADDRESS] ? SPEC_ADDRESS : SPEC_BOARD].name);
	if (options[SPEC_GPIO] && !options[SPEC_PINS])
		errx(EXIT_USAGE, "--gpio needs --pins, such as rs=20,en=21,d4=6,d5=13,d6=19,d7=26");
}

/* Only a controller on I2C has an address that is known in advance. */
static unsigned int find_address(const struct spec *spec)
{
	const struct board_chip *chip = &board_chips[spec_board(spec)->chip];

	if (spec->options[SPEC_ADDRESS])
		return parse_address(spec->options[SPEC_ADDRESS]);
	if (!chip->native)
		errx(EXIT_USAGE, "--i2c needs --address, such as 0x%02x", chip->usual_address);
	return chip->usual_address;
}

bool spec_locate(const struct spec *spec, bool required, struct wiring *wiring)
{
	const char * const *options = spec->options;
	char *rest = format_text("%s", options[SPEC_PINS] ?: ""), *word;

	check_choice_of_bus(options);
	*wiring = (struct wiring){ };
	if (options[SPEC_I2C]) {
		wiring->address = find_address(spec);
		wiring->adapter = find(ADAPTER_I2C, options[SPEC_I2C], required);
	} else {
		wiring->adapter = find(ADAPTER_GPIO, options[SPEC_GPIO], required);
	}
	if (!wiring->adapter)
		return false;

	while ((word = strsep(&rest, ", \t")))
		if (*word && !parse_pin(spec, word, required, wiring))
			return false;
	check_distinct(wiring->lines);
	if (options[SPEC_I2C])
		check_backpack_pins(wiring->lines);
	else
		check_gpio_pins(wiring->lines);
	return true;
}

void wiring_require_free(const struct wiring *wiring)
{
	char holder[LCD_VALUE_SIZE];

	if (wiring->address && adapter_is_held(wiring->adapter, wiring->address, holder))
		errx(EXIT_FAILURE, "address 0x%02x on %s is in use by %s", wiring->address,
		     wiring->adapter->name, holder);
	for (enum pin pin = 0; pin < PIN_COUNT; pin++) {
		const struct wire *line = &wiring->lines[pin];

		if (line->chip && adapter_is_held(line->chip, line->offset, holder))
			errx(EXIT_FAILURE, "pin %s=%u on %s is in use by '%s'", pin_names[pin],
			     line->offset, line->chip->name, holder);
	}
}
