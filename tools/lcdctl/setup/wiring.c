// SPDX-License-Identifier: GPL-2.0
/* The first half of setup: where the panel is, and on which board. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "cli/prompt.h"
#include "setup.h"
#include "system/backpack.h"

#define USUAL_PINS	"rs=20,en=21,d4=6,d5=13,d6=19,d7=26"
#define HAND_PINS	"rs=0,rw=none,en=1,d4=2,d5=3,d6=4,d7=5,bl=none"
#define ADDRESSES	0x80

static const struct adapter *ask_adapter(void)
{
	const struct adapter *buses, *chips;
	size_t bus_count = adapter_list(ADAPTER_I2C, &buses);
	size_t count = bus_count + adapter_list(ADAPTER_GPIO, &chips), choice;

	if (!count)
		errx(EXIT_FAILURE, "this system has no I2C bus and no GPIO chip");
	puts("\nA panel with four wires (GND, VCC, SDA, SCL) is on an I2C bus. One with more is\n"
	     "on a GPIO chip.\n");
	for (size_t i = 0; i < count; i++) {
		const struct adapter *adapter = i < bus_count ? &buses[i] : &chips[i - bus_count];

		printf("  %2zu  %-11s %s\n", i + 1, adapter->name, adapter->label);
	}
	puts("\nThe header of a Raspberry Pi has i2c-1; 'sudo dtparam i2c_arm=on' turns it on.");
	choice = ask_number("Which line of this list is the panel wired to?", 1, count) - 1;
	return choice < bus_count ? &buses[choice] : &chips[choice - bus_count];
}

static int check_pins(struct spec spec)
{
	struct wiring wiring;
	struct node node;
	int err = spec_locate(&spec, true, &wiring) ?: wiring_check_free(&wiring);

	if (err || !wiring.address)
		return err;
	/* The size is asked for later, and no pin's check depends on it. */
	spec.options[SPEC_SIZE] = "16x2";
	return spec_make_node(&spec, &wiring, &node);
}

static void ask_pins(struct spec *spec, const char *usual)
{
	do
		spec->options[SPEC_PINS] = ask("Which pins?", usual);
	while (check_pins(*spec));
}

static bool ask_gpio_pins(struct spec *spec, const struct adapter *chip)
{
	spec->options[SPEC_GPIO] = chip->name;
	puts("\nGive the GPIO numbers, not the places on the header. Add rw, bl (the backlight),\n"
	     "en2 and d0 to d3 if they are wired; else R/W must be grounded. These pins will\n"
	     "become outputs.");
	ask_pins(spec, USUAL_PINS);
	return true;
}

static bool could_be_a_panel(unsigned int address)
{
	for (size_t i = 0; i < board_count; i++)
		if (board_can_be_at(&boards[i], address))
			return true;
	return false;
}

/* No controller that speaks I2C itself has a read that is known to be safe. */
static bool may_be_read(unsigned int address)
{
	for (size_t i = 0; i < board_count; i++)
		if (board_chips[boards[i].chip].native && board_can_be_at(&boards[i], address))
			return false;
	return true;
}

static bool answers_a_read(const struct adapter *bus, unsigned int address)
{
	int fd = backpack_open(bus->number, address, false);
	bool answers = fd >= 0 && backpack_answers(fd);

	if (fd >= 0)
		close(fd);
	return answers;
}

/* Returns the likeliest, or NULL. Nothing is written. */
static const char *offer_addresses(const struct adapter *bus)
{
	const char *likeliest = NULL;
	char holder[LCD_VALUE_SIZE];

	printf("\nAddresses on %s that could be a panel:\n\n", bus->name);
	for (unsigned int address = 0; address < ADDRESSES; address++) {
		if (!could_be_a_panel(address))
			continue;
		if (adapter_is_held(bus, address, holder)) {
			printf("  0x%02x  is in use by %s, and left alone\n", address, holder);
		} else if (!may_be_read(address)) {
			printf("  0x%02x  was not tried: it is for %s\n", address,
			       address == UNREADABLE_ADDRESS ?
			       "Grove, DFRobot, Waveshare and ST7032 modules" : "OLED modules");
		} else if (answers_a_read(bus, address)) {
			printf("  0x%02x  answers\n", address);
			/* Backpacks are sold with their three jumpers open. */
			if (!likeliest || (address & 7) == 7)
				likeliest = format_text("0x%02x", address);
		}
	}
	if (access(format_text("/dev/%s", bus->name), F_OK))
		puts("\nThe others could not be tried, since the module i2c-dev is missing.");
	putchar('\n');
	return likeliest;
}

/* Here every address is in hex, as the list has just shown. 0 is none. */
static unsigned int ask_address(const struct adapter *bus)
{
	const char *likeliest = offer_addresses(bus);
	char holder[LCD_VALUE_SIZE], *end;

	for (;;) {
		const char *answer = ask("Which address, or 'back'?", likeliest);
		unsigned long address = strtoul(answer, &end, 16);

		if (!strcmp(answer, "back"))
			return 0;
		if (*end || address >= ADDRESSES || !could_be_a_panel(address))
			puts("Type an address from 0x20 to 0x27, or from 0x38 to 0x3f.");
		else if (adapter_is_held(bus, address, holder))
			printf("0x%02lx is in use by %s.\n", address, holder);
		else
			return address;
	}
}

static void ask_board(struct spec *spec, unsigned int address)
{
	const struct board *choices[2 * board_count];
	unsigned int count = 0, ready_made, choice;

	putchar('\n');
	for (size_t i = 0; i < board_count; i++) {
		/* The driver reads a PCF8574's port. */
		if (!board_can_be_at(&boards[i], address) ||
		    (address == UNREADABLE_ADDRESS && boards[i].chip == CHIP_PCF8574))
			continue;
		choices[count++] = &boards[i];
		printf("  %2u  %-17s %s\n", count, boards[i].name, boards[i].description);
	}
	ready_made = count;
	for (unsigned int i = 0; i < ready_made; i++) {
		if (!board_is_bare_mcp(choices[i]))
			continue;
		choices[count++] = choices[i];
		printf("  %2u  %-17s an %s that was wired by hand\n", count, "", choices[i]->name);
	}
	putchar('\n');
	choice = ask_number("Which board is it?", 1, count) - 1;
	spec->options[SPEC_BOARD] = choices[choice]->name;
	if (choice < ready_made)
		return;
	puts("\nGive the bits of the expander: 0 to 7, or 8 to 15 for port B. Give rw and bl (the\n"
	     "backlight) too, as 'none' if they are not wired. These pins will become outputs.");
	ask_pins(spec, HAND_PINS);
}

static const struct board *detect_board(const struct adapter *bus, unsigned int address)
{
	int fd = may_be_read(address) ? backpack_open(bus->number, address, false) : -1;
	const struct board *board;

	if (fd < 0)
		return NULL;
	board = backpack_detect(fd);
	close(fd);
	if (board)
		printf("A pattern reads back, so the board is %s.\n", board->name);
	else
		puts("No pattern reads back. Many boards cannot be read, so look at its print.");
	return board;
}

static bool ask_address_and_board(struct spec *spec, const struct adapter *bus)
{
	unsigned int address = ask_address(bus);
	const struct board *board;

	if (!address)
		return false;
	puts("\nSetup must now write there. If that is a relay board or a sensor and no panel,\n"
	     "it may switch or lose its settings.");
	if (!ask_yes(format_text("Write to 0x%02x on %s?", address, bus->name), false))
		return false;
	spec->options[SPEC_I2C] = bus->name;
	spec->options[SPEC_ADDRESS] = format_text("0x%02x", address);
	board = detect_board(bus, address);
	if (board)
		spec->options[SPEC_BOARD] = board->name;
	else
		ask_board(spec, address);
	return true;
}

bool setup_ask_wiring(struct spec *spec)
{
	const struct adapter *adapter = ask_adapter();

	*spec = (struct spec){ };
	if (adapter->kind == ADAPTER_GPIO)
		return ask_gpio_pins(spec, adapter);
	return ask_address_and_board(spec, adapter);
}
