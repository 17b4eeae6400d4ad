// SPDX-License-Identifier: GPL-2.0
/* From a saved display's text to the properties of its node. */

#include "attach/saved.h"
#include "harness.h"

static int parse(const char *lines, struct spec *spec)
{
	struct conf conf;

	conf_parse("file", lines, &conf);
	return saved_parse(&conf, spec);
}

/* Returns a property of the display that these lines describe, at 0x27 of a made-up bus. */
static const char *property_of(const char *lines, const char *name)
{
	const struct adapter bus = { .kind = ADAPTER_I2C, .number = 1 };
	const struct wiring wiring = { .adapter = &bus, .address = 0x27 };
	const char *value = "absent";
	struct spec spec;
	struct node node;

	test_context("%s", lines);
	CHECK_EQ(parse(lines, &spec), 0);
	CHECK_EQ(spec_make_node(&spec, &wiring, &node), 0);
	for (size_t i = 0; i < node.count; i++)
		if (!strcmp(node.properties[i].name, name))
			value = node.properties[i].value;
	return value;
}

TEST(saved_files_as_editors_leave_them)
{
	static const char * const files[] = {
		"size=20x4\nread-enable=1\n",
		"\ufeff# Mine\r\n\r\n Size = 20X4 \r\nread_enable\r\n",
		"size = \"20x4\"#c\nread-enable\t# R/W=wired\n",
		"size=20x4  # 16x2 before\nread-enable=' yes '",
		"size=16x2\rread-enable=on\rsize=20 * 4",
	};

	for (size_t i = 0; i < ARRAY_SIZE(files); i++) {
		CHECK_STR(property_of(files[i], "display-width-chars"), "20");
		CHECK_STR(property_of(files[i], "hit,read-enable"), "1");
	}
	CHECK_STR(property_of("size=8x1\nread-enable=no", "hit,read-enable"), "absent");
	CHECK_STR(property_of("size=8x1\nlabel=a=b # c", "label"), "a=b # c");
	/* 1.1.0 saved a regulator's name like this. */
	CHECK_STR(property_of("size=8x1\nvcc-supply=LDO #2", "vcc-supply"), "LDO #2");
}

TEST(a_value_is_read_as_it_was_written)
{
	static const char * const values[] = { "", "5v", "#ff8000", "LDO #2", "\"a\" b", "'a' #b" };

	for (size_t i = 0; i < ARRAY_SIZE(values); i++)
		CHECK_STR(property_of(text("size=8x1\n%s", conf_format("backlight", values[i])),
				      "backlight"), values[i]);
}

TEST(a_bad_line_is_named)
{
	struct spec spec;

	catch_complaints();
	CHECK_REFUSED(parse("split-row=perhaps", &spec), EXIT_USAGE, "write split-row=on");
	CHECK_REFUSED(parse("#\r\n\n\rrom = 'a00", &spec), EXIT_USAGE,
		      "file:4: rom: the quote is not closed");
	CHECK_REFUSED(parse("../live=1", &spec), EXIT_USAGE,
		      "'../live=1' is neither an option nor PROPERTY=VALUE");
}

TEST(every_board_makes_a_node)
{
	for (size_t i = 0; i < board_count; i++)
		CHECK_HAS(property_of(text("board=%s\nsize=16x2", boards[i].name), "compatible"),
			  ",");
}

TEST(a_board_brings_its_properties)
{
	static const char * const cases[][3] = {
		{ "mjkdz", "hit,pin-map", "6 5 4 7 0 1 2 3" },
		{ "lcm1602", "hit,backlight-active-low", "1" },
		{ "ywrobot", "hit,backlight-active-low", "absent" },
		{ "plate-clone", "compatible", "hit,hd44780-rgb-keypad" },
		{ "waveshare", "led-max-microamp", "42000" },
		{ "wo1602i-5v", "hit,supply-microvolt", "5000000" },
		{ "so1602a", "wisechip,four-line-mode", "1" },
		{ "wo1602i\nhit,contrast=7", "hit,contrast", "7" },
	};

	for (size_t i = 0; i < ARRAY_SIZE(cases); i++)
		CHECK_STR(property_of(text("size=16x2\nboard=%s", cases[i][0]), cases[i][1]),
			  cases[i][2]);
}
