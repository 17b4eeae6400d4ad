// SPDX-License-Identifier: GPL-2.0
/* LCDd with the hd44780_lcd.so that is in $TOOLS, and a client on the guest's loopback. */

#include <net/if.h>
#include <netinet/in.h>
#include <sys/socket.h>

#include "transcript.h"
#include "lcdctl/lcdctl.h"
#include "software/job.h"

#define PORT		13666
#define FRAME_MS	125
#define SERVER		"[server]\nDriver=hd44780_lcd\nBind=127.0.0.1\nUser=nobody\nServerScreen=no\n"

static struct job *lcdd;
static FILE *server;

/* Skips the notices that LCDd sends of its own accord, then waits for a whole new frame. */
static void tell(const char *command)
{
	char line[256];

	fd_put(fileno(server), text("%s\n", command));
	do
		CHECK(fgets(line, sizeof(line), server));
	while (strstr(line, "listen ") == line || strstr(line, "ignore ") == line);
	record("%s: %.*s", quoted(command, strlen(command)), (int)strcspn(line, "\n"), line);
	sleep_ms(2 * FRAME_MS);
}

/* Returns whether LCDd took these keys. It then shows an empty screen that is called s. */
static bool start_lcdd(const char *keys)
{
	struct sockaddr_in address = { AF_INET, htons(PORT), { htonl(INADDR_LOOPBACK) } };
	struct ifreq loopback = { .ifr_name = "lo", .ifr_flags = IFF_UP };
	int fd = CHECK_OK(socket(AF_INET, SOCK_STREAM | SOCK_CLOEXEC, 0));

	CHECK_OK(ioctl(fd, SIOCSIFFLAGS, &loopback));
	record("LCDd with %s", quoted(keys, strlen(keys)));
	create_text_file(text("%s/LCDd.conf", getenv("TMPDIR")),
			 text(SERVER "DriverPath=%s/\n[hd44780_lcd]\n%s\n", getenv("TOOLS"), keys));
	lcdd = job_start("exec \"$LCDPROC/usr/sbin/LCDd\" -f -s 0 -c \"$TMPDIR/LCDd.conf\"");
	sleep_ms(1000);
	if (connect(fd, (struct sockaddr *)&address, sizeof(address))) {
		record("status %d", job_end(lcdd, SIGTERM));
		close(fd);
		return false;
	}
	server = fdopen(fd, "r");
	tell("hello");
	tell("screen_add s");
	tell("screen_set s -priority foreground -heartbeat off");
	tell("widget_add s string string");
	return true;
}

static void stop_lcdd(void)
{
	fclose(server);
	record("status %d", job_end(lcdd, SIGTERM));
}

static void record_all(const struct rig *rig)
{
	record_display(rig);
	record_levels(rig);
	record_windows(rig);
}

static const struct rig_config with_contrast[] = { { "st7032", .model = SIM_ST7032 } };

TEST_EACH(keys, with_contrast)
{
	static const char *const sections[] = {
		"", "Layer=255\nContrast=300",
		"Device=/dev/lcd1\nLayer=0\nContrast=0\nCharset=UTF8",
		"Charset=Latin1\nKeepGoodBye=no",
		"Charset=ISO-8859-1\nContrast=1000\nKeepGoodBye=yes", "Layer=256", "Layer=1x",
		"Contrast=1001", "Contrast=-1", "Charset=no-such-set", "Device=/dev/null",
	};
	struct rig *rig = transcript_start("lcdd-keys", param), *second = RIG();

	rig_put(rig, "Beneath");
	for (size_t i = 0; i < ARRAY_SIZE(sections); i++) {
		if (start_lcdd(sections[i])) {
			tell("widget_set s string 1 1 {é \xe9}");
			tell("screen_set s -backlight off");
			record_all(rig);
			record_all(second);
			stop_lcdd();
		}
		record_all(rig);
		record_all(second);
	}
}

/* Whole, cut, overlong and forbidden UTF-8, among Latin-1 and controls. */
static const char *a_character(void)
{
	if (random_below(3))
		return ONE_OF("a", "Z", " ", "7", "word", "é", "°", "€", "Ж", "e\u0301", "ÿ",
			      "\U0001f600");
	return ONE_OF("\xe9", "\xb0", "\xff", "\xc2", "\xc3", "\xa9", "\x80", "\x9b", "\xe2\x82",
		      "\x82\xac", "\xf0\x9f\x98", "\x9f\x98\x80", "\xc0\xaf", "\xe0\x80\xaf",
		      "\xf0\x8f\xbf\xbf", "\xed\xa0\x80", "\xed\x9f\xbf", "\xf4\x8f\xbf\xbf",
		      "\xf4\x90\x80\x80", "\xf5\x80\x80\x80", "\xf8\x88\x80\x80\x80",
		      "\xfc\x84\x80\x80\x80\x80", "\xc2\x85", "\ue000", "\ue008", "\xef\xbf\xbf",
		      "\033[H", "\001", "\x7f");
}

/* Only read() is recorded, since later versions show some of these characters differently. */
static void show(const struct rig *rig, int column, const char *bytes)
{
	const char *screen;

	tell(text("widget_set s string %d 1 {%s}", column, bytes));
	screen = rig_screen(rig);
	record("  read \"%s\"", quoted(screen, strlen(screen)));
}

static const struct rig_config charsets[] = {
	{ "auto", RIG_GPIO8, 20, 1 },
	{ "utf-8", RIG_GPIO8, 20, 1 },
	{ "latin-1", RIG_GPIO8, 20, 1 },
};

TEST_EACH(text, charsets)
{
	const char *scrolled = "Now Beyoncé live, 5 € or \U0001f600 in Köln, ЖÉ and more";
	struct rig *rig = transcript_start("lcdd-text", param);

	CHECK(start_lcdd(text("Charset=%s", param->name)));
	for (int step = 0; step < 400; step++) {
		const char *bytes = "";

		for (int count = 1 + random_below(4); count; count--)
			bytes = text("%s%s", bytes, a_character());
		show(rig, 1 + seldom(16), bytes);
	}
	/* LCDd's own scroller cuts a string like this, but its pace depends on the time. */
	for (const char *at = scrolled; *at; at++)
		show(rig, 1, text("%.8s", at));
	stop_lcdd();
}

static const struct rig_config panels[] = {
	{ "20x4", RIG_GPIO8, 20, 4, .rom = "a00" },
	{ "16x2", RIG_GPIO4, 16, 2, .rom = "a02" },
};

static void draw(const struct rig *rig, const char *widget, const char *values)
{
	tell(text("widget_add s w %s", widget));
	tell(text("widget_set s w %s", values));
	record_display(rig);
	tell("widget_del s w");
}

TEST_EACH(widgets, panels)
{
	static const char *const icons[] = {
		"BLOCK_FILLED", "HEART_OPEN", "HEART_FILLED", "ARROW_UP", "ARROW_DOWN",
		"ARROW_LEFT", "ARROW_RIGHT", "CHECKBOX_OFF", "CHECKBOX_ON", "CHECKBOX_GRAY",
		"SELECTOR_AT_LEFT", "SELECTOR_AT_RIGHT", "ELLIPSIS", "STOP", "PAUSE", "PLAY",
		"PLAYR", "FF", "FR", "NEXT", "PREV", "REC",
	};
	static const char *const cursors[] = { "on", "under", "block", "off" };
	struct rig *rig = transcript_start("lcdd-widgets", param);

	CHECK(start_lcdd(""));
	for (size_t i = 0; i < ARRAY_SIZE(icons); i++)
		draw(rig, "icon", text("%u 2 %s", 1 + random_below(16), icons[i]));
	for (int number = 0; number <= 10; number++) {
		draw(rig, "num", text("%u %d", 1 + random_below(16), number));
		draw(rig, "hbar", text("%u 1 %d", 1 + random_below(8), 7 * number));
		draw(rig, "vbar", text("3 %u %d", param->rows, 3 * number));
	}
	draw(rig, "title", "{Köln}");
	for (size_t i = 0; i < ARRAY_SIZE(cursors); i++) {
		tell(text("screen_set s -cursor %s -cursor_x 3 -cursor_y 2 -backlight %s",
			  cursors[i], ONE_OF("on", "off")));
		record_display(rig);
	}
	stop_lcdd();
	record_all(rig);
}
