// SPDX-License-Identifier: GPL-2.0
/* The file of $LCD_KEYS, which stands in for evdev: programs read struct input_event from it. */
#include <errno.h>
#include <linux/input.h>
#include <linux/ioctl.h>
#include <stdlib.h>
#include <string.h>
#include <sys/param.h>
#include <sys/stat.h>

#include "lcdemu.h"
#include "machine.h"
#include "tree.h"

/* A press is four events. A reader that falls further behind loses the oldest presses. */
#define EVENTS_KEPT	4096
#define LONG_BITS	(8 * sizeof(long))

static struct input_event events[EVENTS_KEPT];
/* How many events there have been, and how many of those some file has read. */
static uint64_t reported, taken;
static unsigned int open_files;

static const char *device_name;
static struct input_id device_id;
static unsigned long key_bits[KEY_CNT / LONG_BITS];

void keys_report(uint16_t type, uint16_t code, int32_t value)
{
	events[reported++ % EVENTS_KEPT] = (struct input_event){
		.input_event_sec = clock_now() / 1000000000,
		.input_event_usec = clock_now() / 1000 % 1000000,
		.type = type,
		.code = code,
		.value = value,
	};
}

/*
 * A handle's data is the number of its next event. Unlike evdev's, a first reader also gets the
 * presses that nobody has read, so a test need not wait for its program to start.
 */
static int keys_open(struct handle *handle)
{
	uint64_t *next = allocated(malloc(sizeof(*next)));

	*next = open_files++ ? reported : taken;
	handle->data = next;
	return 0;
}

static void keys_release(struct handle *handle)
{
	open_files--;
	free(handle->data);
}

static ssize_t keys_read(struct handle *handle, char *to, size_t size, int64_t offset)
{
	uint64_t *next = handle->data;
	size_t done = 0;

	if (size < sizeof(*events))
		return -EINVAL;
	if (reported - *next > EVENTS_KEPT)
		*next = reported - EVENTS_KEPT;
	for (; *next < reported && size - done >= sizeof(*events); done += sizeof(*events))
		memcpy(to + done, &events[(*next)++ % EVENTS_KEPT], sizeof(*events));
	taken = MAX(taken, *next);
	return done ? (ssize_t)done : -EAGAIN;
}

/* A program writes to an input device to light its LEDs, and this has none. */
static ssize_t keys_write(struct handle *handle, const char *from, size_t size, int64_t offset)
{
	return size < sizeof(*events) ? -EINVAL : (ssize_t)size;
}

static unsigned int keys_poll(struct handle *handle)
{
	const uint64_t *next = handle->data;

	return POLLOUT | POLLWRNORM | (*next < reported ? POLLIN | POLLRDNORM : 0);
}

static long answer(void *to, unsigned int number, const void *from, size_t size)
{
	size = MIN(size, _IOC_SIZE(number));
	memcpy(to, from, size);
	return size;
}

/* The argument starts as zeros, which says that no key is down, and that there is no axis. */
static long keys_ioctl(struct handle *handle, unsigned int number, void *argument)
{
	static const unsigned long types = 1 << EV_SYN | 1 << EV_KEY;
	unsigned int unsized = number & ~IOCSIZE_MASK;

	switch (number) {
	case EVIOCGVERSION:
		*(int *)argument = EV_VERSION;
		return 0;
	case EVIOCGID:
		*(struct input_id *)argument = device_id;
		return 0;
	case EVIOCSCLOCKID:
		return 0;
	}
	switch (unsized) {
	case EVIOCGNAME(0):
		return answer(argument, number, device_name, strlen(device_name) + 1);
	case EVIOCGBIT(0, 0):
		return answer(argument, number, &types, sizeof(types));
	case EVIOCGBIT(EV_KEY, 0):
		return answer(argument, number, key_bits, sizeof(key_bits));
	case EVIOCGPHYS(0):
	case EVIOCGUNIQ(0):
		return -ENOENT;
	case EVIOCGBIT(EV_REL, 0) ... EVIOCGBIT(EV_MAX, 0):
	case EVIOCGKEY(0) ... EVIOCGSW(0):
	case EVIOCGPROP(0):
		return _IOC_SIZE(number);
	default:
		return -EINVAL;
	}
}

void keys_describe(const char *name, uint16_t bus, const uint16_t *codes, unsigned int count)
{
	static const struct node_ops ops = {
		.open = keys_open,
		.release = keys_release,
		.read = keys_read,
		.write = keys_write,
		.ioctl = keys_ioctl,
		.poll = keys_poll,
	};

	device_name = name;
	device_id.bustype = bus;
	while (count--)
		key_bits[codes[count] / LONG_BITS] |= 1UL << codes[count] % LONG_BITS;
	tree_add(&(struct node){ .mode = S_IFREG | 0660, .ops = &ops }, TREE_KEYS);
}
