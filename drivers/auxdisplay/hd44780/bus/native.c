// SPDX-License-Identifier: GPL-2.0
/*
 * Controllers with an I2C interface of their own: the AiP31068, ST7032 and US2066.
 * A control byte says whether instructions or data follow. The chip acknowledges
 * a byte even while it is busy, and loses it, so the bytes on the wire between two
 * ops must outlast the first. There are three ways to frame them:
 *
 *	a run		40 d d d		1 byte an op
 *	pairs		c0 d c0 d 40 d		2 bytes an op
 *	a transfer each	40 d			3 bytes an op, with the address
 *
 * Nothing is ever read: a read can make a Grove module hold the bus until its
 * power is cut.
 */

#include <linux/math.h>

#include "i2c.h"

/* One byte follows, and then another control byte. Without it, bytes follow to the end. */
#define CONTROL_CONTINUE	0x80
#define CONTROL_DATA		0x40

#define RUN_BYTES		1
#define PAIR_BYTES		2
#define TRANSFER_BYTES		3
/* A run ends its transfer. A shorter one saves no more than the next address costs. */
#define RUN_MIN			4

struct hd44780_native {
	struct hd44780_bus bus;
	struct hd44780_i2c i2c;
	struct hd44780_backlight *bl;
};

static struct hd44780_native *to_native(struct hd44780_bus *bus)
{
	return container_of(bus, struct hd44780_native, bus);
}

static u8 control_byte(u16 op)
{
	return op & HD44780_OP_DATA ? CONTROL_DATA : 0;
}

/* Returns how many ops from the first can share its control byte. */
static unsigned int same_kind_count(const u16 *ops, unsigned int count)
{
	unsigned int length = 1;

	while (length < count && control_byte(ops[length]) == control_byte(ops[0]))
		length++;
	return length;
}

/* Returns how many ops go in the run that ends a transfer, or 0 if the first goes in a pair. */
static unsigned int final_run(const u16 *ops, unsigned int count, unsigned int room,
			      unsigned int spacing)
{
	unsigned int length = spacing == RUN_BYTES ? same_kind_count(ops, min(count, room - 1)) : 1;

	if (length >= RUN_MIN || length == count || room < 2 * PAIR_BYTES || spacing > PAIR_BYTES)
		return length;
	return 0;
}

/* Sends one transfer with its ops @spacing bytes apart or more. Returns how many it had. */
static int send_transfer(struct hd44780_native *native, const u16 *ops, unsigned int count,
			 unsigned int spacing)
{
	unsigned int room = native->i2c.write_max, size = 0, done = 0, run;
	u8 bytes[HD44780_I2C_WRITE_MAX];
	int err;

	while (!(run = final_run(ops + done, count - done, room - size, spacing))) {
		bytes[size++] = CONTROL_CONTINUE | control_byte(ops[done]);
		bytes[size++] = ops[done++];
	}
	bytes[size++] = control_byte(ops[done]);
	while (run--)
		bytes[size++] = ops[done++];

	err = hd44780_i2c_write(&native->i2c, bytes, size);
	if (err)
		return err;
	return done;
}

static int hd44780_native_write(struct hd44780_bus *bus, unsigned int chip, const u16 *ops,
				unsigned int count, u32 gap_ns)
{
	struct hd44780_native *native = to_native(bus);
	unsigned int spacing = DIV_ROUND_UP(max(gap_ns, 1U), native->i2c.byte_ns);
	unsigned int done = 0;

	/* Where even a transfer is too quick, the caller waits after each op. */
	if (spacing > TRANSFER_BYTES)
		count = 1;

	while (done < count) {
		int sent = send_transfer(native, ops + done, count - done, spacing);

		if (sent < 0)
			return sent;
		done += sent;
	}
	return done;
}

/*
 * There are no lines to bring to rest, so this only asks whether the chip is there.
 * A control byte alone executes nothing, and not every adapter can write no bytes.
 */
static int hd44780_native_reset(struct hd44780_bus *bus)
{
	struct hd44780_native *native = to_native(bus);
	const u8 control = 0;
	int err;

	err = hd44780_i2c_write(&native->i2c, &control, 1);
	if (err)
		return err;
	hd44780_backlight_reset(native->bl);
	return 0;
}

static void hd44780_native_set_backlight(struct hd44780_bus *bus, bool on,
					 const u8 levels[HD44780_COLOURS])
{
	hd44780_backlight_set(to_native(bus)->bl, on, levels);
}

static int hd44780_native_finish(struct hd44780_bus *bus)
{
	hd44780_backlight_update(to_native(bus)->bl);
	return 0;
}

static const struct hd44780_bus_ops hd44780_native_ops = {
	.reset = hd44780_native_reset,
	.write = hd44780_native_write,
	.set_backlight = hd44780_native_set_backlight,
	.finish = hd44780_native_finish,
};

struct hd44780_bus *hd44780_native_create(struct i2c_client *client,
					  const struct hd44780_i2c_needs *needs)
{
	struct hd44780_native *native;
	int err;

	err = hd44780_i2c_refuse_needs(&client->dev, needs);
	if (err)
		return ERR_PTR(err);

	native = devm_kzalloc(&client->dev, sizeof(*native), GFP_KERNEL);
	if (!native)
		return ERR_PTR(-ENOMEM);
	err = hd44780_i2c_init(&native->i2c, client,
			       I2C_FUNC_SMBUS_WRITE_BYTE | I2C_FUNC_SMBUS_WRITE_BYTE_DATA);
	if (err)
		return ERR_PTR(err);

	native->bus = (struct hd44780_bus){
		.ops = &hd44780_native_ops,
		.name = "i2c",
		.failure = "the I2C address does not answer",
		.eight_bit = true,
		.op_ns = native->i2c.byte_ns,
	};
	if (native->i2c.smbus_only)
		native->bus.op_ns *= TRANSFER_BYTES;
	native->bl = hd44780_backlight_create(client, &native->bus);
	if (IS_ERR(native->bl))
		return ERR_CAST(native->bl);
	return &native->bus;
}
