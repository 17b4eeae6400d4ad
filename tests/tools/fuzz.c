// SPDX-License-Identifier: GPL-2.0
/* Gives each input to the parser of glyph files and to that of saved displays. */

#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include "attach/saved.h"
#include "glyph/picture.h"

#define ROWS	8

/* libFuzzer finds this by its own name. */
int run_input(const uint8_t *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

static void fuzz_glyph(char *bytes, size_t size)
{
	__u8 rows[ROWS] = { };

	if (picture_parse("file", bytes, size, rows, ROWS))
		return;
	for (size_t i = 0; i < ROWS; i++)
		if (rows[i] >> GLYPH_WIDTH)
			abort();
}

/* A property's name becomes that of a file, and its value one line in that file. */
static void fuzz_saved_display(const char *text)
{
	const struct adapter bus = { .kind = ADAPTER_I2C };
	const struct wiring wiring = { .adapter = &bus, .address = 0x27 };
	struct conf conf;
	struct spec spec;
	struct node node = { };

	conf_parse("file", text, &conf);
	if (!saved_parse(&conf, &spec)) {
		conf_blame(&conf, NULL);
		if (!spec_board(&spec) || spec_make_node(&spec, &wiring, &node))
			node.count = 0;
		conf_blame(NULL, NULL);
	}
	free(conf.lines);
	for (size_t i = 0; i < node.count; i++)
		if (strpbrk(node.properties[i].name, "/.") ||
		    strchr(node.properties[i].value, '\n'))
			abort();
}

int run_input(const uint8_t *data, size_t size)
{
	char *bytes = calloc(size + 1, 1);

	memcpy(bytes, data, size);
	fuzz_saved_display(bytes);
	fuzz_glyph(bytes, size);
	free(bytes);
	return 0;
}
