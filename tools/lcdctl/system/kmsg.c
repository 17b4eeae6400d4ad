// SPDX-License-Identifier: GPL-2.0
#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <syslog.h>
#include <unistd.h>

#include "cli/lcd.h"
#include "kmsg.h"

#define MAX_LOG_RECORDS	1000000

static int new_records = -1;

static int open_log(void)
{
	return open("/dev/kmsg", O_RDONLY | O_NONBLOCK | O_CLOEXEC);
}

void skip_old_complaints(void)
{
	if (new_records < 0)
		new_records = open_log();
	lseek(new_records, 0, SEEK_END);
}

/* A record is "priority,sequence,time,flags;message\n", then lines that start with a space. */
bool read_log(log_reader use, void *data)
{
	int log = new_records < 0 ? open_log() : dup(new_records);
	char record[8192], *message;

	if (log < 0)
		return false;
	for (int i = 0; i < MAX_LOG_RECORDS; i++) {
		ssize_t length = read(log, record, sizeof(record) - 1);

		/* EPIPE only says that some records were overwritten. */
		if (length < 0 && errno == EPIPE)
			continue;
		if (length <= 0)
			break;
		record[length] = '\0';
		*strchrnul(record, '\n') = '\0';
		message = strchr(record, ';');
		if (message)
			use(LOG_PRI(atoi(record)), message + 1, data);
	}
	close(log);
	return true;
}

struct search {
	char prefix[2 * LCD_VALUE_SIZE];
	const char *topic;
	char *text;
	size_t size;
};

static void consider_message(int priority, const char *message, void *data)
{
	struct search *search = data;

	if (!starts_with(message, search->prefix))
		return;
	message += strlen(search->prefix);
	/* The driver core repeats the error as a bare number. */
	if (starts_with(message, "probe with driver"))
		return;
	/* The line that ends a probe bears on every topic. */
	if (!starts_with(message, search->topic) && !starts_with(message, "/dev/"))
		return;
	/* Good news since then makes an old complaint stale. */
	snprintf(search->text, search->size, "%s", priority <= LOG_WARNING ? message : "");
}

bool find_complaint(const char *device, const char *topic, char *text, size_t size)
{
	struct search search = { .topic = topic, .text = text, .size = size };

	*text = '\0';
	snprintf(search.prefix, sizeof(search.prefix), LCD_DRIVER " %s: ", device);
	read_log(consider_message, &search);
	return *text;
}
