// SPDX-License-Identifier: GPL-2.0
/* An I2C adapter with modules on it. Like most, it sleeps in a transfer. */
#include <linux/i2c.h>
#include <linux/module.h>
#include <linux/property.h>

#include "sim.h"

#define MAX_MODULES	8
#define BITS_A_BYTE	9

struct sim_i2c {
	struct i2c_adapter adapter;
	struct i2c_adapter_quirks quirks;
	u32 bit_ns;
	u32 undeclared_write_len;
	u32 bystander;
	u64 wire_time;		/* how far the transfer has got; under the bus lock */
	int modules;
	struct sim_panel *panels[MAX_MODULES];
};

/* The module that has a chip at this address, and that chip. */
static struct sim_panel *panel_at(struct sim_i2c *i2c, u16 address, const struct sim_target **chip)
{
	for (int i = 0; i < i2c->modules; i++) {
		struct sim_panel *panel = i2c->panels[i];

		*chip = sim_bus_target(panel);
		if (panel->config.i2c_address == address)
			return panel;
		*chip = sim_light_target(panel);
		if (*chip && panel->config.light_address == address)
			return panel;
	}
	return NULL;
}

static bool answers(struct sim_i2c *i2c, struct sim_panel *panel, const struct sim_target *chip,
		    bool read)
{
	bool present;

	sim_lock_at(panel, i2c->wire_time);
	present = panel->board_powered && panel->now >= panel->answers_from;
	if (chip == sim_light_target(panel) && panel->faults.no_light)
		present = false;
	present = present && chip->start(panel, read);
	sim_unlock(panel);
	return present;
}

/* A port is sampled before a byte is read, and set after one is written. */
static int move_byte(struct sim_i2c *i2c, struct sim_panel *panel, const struct sim_target *chip,
		     bool read, u8 *byte)
{
	int err = 0;

	/*
	 * If this task has been held up, the panel's time may have passed the wire's. The
	 * byte then starts late, as with a stretched clock, and still takes its full time.
	 */
	sim_lock_at(panel, i2c->wire_time);
	i2c->wire_time = panel->now + BITS_A_BYTE * i2c->bit_ns;
	if (!read)
		panel->now = i2c->wire_time;
	if (!panel->board_powered || sim_i2c_byte_fails(panel))
		err = -EIO;
	else if (read)
		*byte = chip->read(panel);
	else if (!chip->write(panel, *byte))
		err = -EIO;
	panel->stats.i2c_bytes += !err && chip == sim_bus_target(panel);
	sim_unlock(panel);
	return err;
}

static int move_message(struct sim_i2c *i2c, struct i2c_msg *msg)
{
	bool read = msg->flags & I2C_M_RD;
	const struct sim_target *chip;
	struct sim_panel *panel = panel_at(i2c, msg->addr, &chip);
	int err = 0;

	/* The start condition and the address. */
	i2c->wire_time += (1 + BITS_A_BYTE) * i2c->bit_ns;
	if (i2c->bystander && msg->addr == i2c->bystander) {
		i2c->wire_time += (u64)msg->len * BITS_A_BYTE * i2c->bit_ns;
		if (read)
			memset(msg->buf, 0, msg->len);
		return 0;
	}
	if (!panel || !answers(i2c, panel, chip, read))
		return -ENXIO;
	for (int i = 0; i < msg->len && !err; i++)
		err = move_byte(i2c, panel, chip, read, &msg->buf[i]);
	return err;
}

static void count_message(struct sim_i2c *i2c, const struct i2c_msg *msg, u64 start, int err)
{
	const struct sim_target *chip;
	struct sim_panel *panel = panel_at(i2c, msg->addr, &chip);
	struct sim_stats *stats;

	if (!panel)
		return;
	sim_lock(panel);
	stats = &panel->stats;
	if (chip == sim_light_target(panel)) {
		stats->light_transfers++;
	} else {
		stats->i2c_transfers++;
		stats->i2c_errors += !!err;
		if (msg->flags & I2C_M_RD)
			stats->i2c_reads++;
		else
			stats->longest_write = max_t(u64, stats->longest_write, msg->len);
	}
	stats->longest_transfer_ns = max(stats->longest_transfer_ns,
					 i2c->wire_time + i2c->bit_ns - start);
	sim_unlock(panel);
}

/* Why the adapter cannot even start this message, if it cannot. */
static int obstacle(struct sim_i2c *i2c, const struct i2c_msg *msg)
{
	u32 hang_ms = 0;

	if (!(msg->flags & I2C_M_RD) && msg->len > i2c->undeclared_write_len)
		return -EINVAL;
	for (int i = 0; i < i2c->modules && !hang_ms; i++) {
		struct sim_panel *panel = i2c->panels[i];

		sim_lock(panel);
		hang_ms = panel->serial.holds_bus ? SIM_I2C_TIMEOUT_MS : panel->faults.hang_ms;
		sim_unlock(panel);
	}
	i2c->wire_time += (u64)hang_ms * NSEC_PER_MSEC;
	return hang_ms ? -ETIMEDOUT : 0;
}

static int sim_i2c_xfer(struct i2c_adapter *adapter, struct i2c_msg *msgs, int count)
{
	struct sim_i2c *i2c = i2c_get_adapdata(adapter);
	u64 start = sim_clock();
	int err = 0;

	i2c->wire_time = start;
	for (int i = 0; i < count && !err; i++) {
		err = obstacle(i2c, &msgs[i]);
		if (!err)
			err = move_message(i2c, &msgs[i]);
		count_message(i2c, &msgs[i], start, err);
	}
	/* The stop condition. */
	sim_sleep_until(i2c->wire_time + i2c->bit_ns);
	return err ?: count;
}

/* The command byte, and then @length bytes to or from @bytes. */
static int smbus_register(struct i2c_adapter *adapter, u16 address, bool read, u8 command,
			  u8 *bytes, u8 length)
{
	u8 out[1 + I2C_SMBUS_BLOCK_MAX] = { command };
	struct i2c_msg msgs[] = {
		{ .addr = address, .len = read ? 1 : 1 + length, .buf = out },
		{ .addr = address, .flags = I2C_M_RD, .len = length, .buf = bytes },
	};

	if (length > I2C_SMBUS_BLOCK_MAX)
		return -EINVAL;
	if (!read)
		memcpy(out + 1, bytes, length);
	return sim_i2c_xfer(adapter, msgs, 1 + read);
}

static int sim_smbus_xfer(struct i2c_adapter *adapter, u16 address, unsigned short flags,
			  char read_write, u8 command, int size, union i2c_smbus_data *data)
{
	bool read = read_write == I2C_SMBUS_READ;
	struct i2c_msg msg = { .addr = address, .flags = read ? I2C_M_RD : 0, .buf = &command };
	int result = -EOPNOTSUPP;

	if (size == I2C_SMBUS_QUICK) {
		result = sim_i2c_xfer(adapter, &msg, 1);
	} else if (size == I2C_SMBUS_BYTE) {
		msg.len = 1;
		if (read)
			msg.buf = &data->byte;
		result = sim_i2c_xfer(adapter, &msg, 1);
	} else if (size == I2C_SMBUS_BYTE_DATA) {
		result = smbus_register(adapter, address, read, command, &data->byte, 1);
	} else if (size == I2C_SMBUS_I2C_BLOCK_DATA &&
		   i2c_check_functionality(adapter, I2C_FUNC_SMBUS_I2C_BLOCK)) {
		result = smbus_register(adapter, address, read, command, data->block + 1,
					data->block[0]);
	}
	return result < 0 ? result : 0;
}

static u32 sim_i2c_functionality(struct i2c_adapter *adapter)
{
	return I2C_FUNC_I2C | I2C_FUNC_SMBUS_EMUL;
}

static u32 sim_smbus_functionality(struct i2c_adapter *adapter)
{
	u32 bytes = I2C_FUNC_SMBUS_QUICK | I2C_FUNC_SMBUS_BYTE | I2C_FUNC_SMBUS_BYTE_DATA;

	if (device_property_read_bool(adapter->dev.parent, "smbus-quick-only"))
		return I2C_FUNC_SMBUS_QUICK;
	if (device_property_read_bool(adapter->dev.parent, "smbus-block"))
		return bytes | I2C_FUNC_SMBUS_I2C_BLOCK;
	return bytes;
}

static const struct i2c_algorithm sim_i2c_algorithm = {
	.master_xfer = sim_i2c_xfer,
	.functionality = sim_i2c_functionality,
};

static const struct i2c_algorithm sim_smbus_algorithm = {
	.smbus_xfer = sim_smbus_xfer,
	.functionality = sim_smbus_functionality,
};

static int find_modules(struct device *dev, struct sim_i2c *i2c)
{
	const char *names[MAX_MODULES];

	i2c->modules = device_property_read_string_array(dev, "panels", names, MAX_MODULES);
	for (int i = 0; i < i2c->modules; i++) {
		i2c->panels[i] = devm_sim_panel_find(dev, names[i]);
		if (IS_ERR(i2c->panels[i]))
			return PTR_ERR(i2c->panels[i]);
		if (!sim_on_i2c(&i2c->panels[i]->config))
			return dev_err_probe(dev, -EINVAL, "\"%s\" is not on I2C\n", names[i]);
	}
	return 0;
}

static u32 read_number(struct device *dev, const char *property, u32 fallback)
{
	device_property_read_u32(dev, property, &fallback);
	return fallback;
}

static int sim_i2c_probe(struct platform_device *pdev)
{
	struct device *dev = &pdev->dev;
	u32 hz = read_number(dev, "clock-frequency", I2C_MAX_STANDARD_MODE_FREQ);
	struct i2c_adapter *adapter;
	struct sim_i2c *i2c;

	hz = read_number(dev, "actual-frequency", hz);
	if (hz < 1000)
		return dev_err_probe(dev, -EINVAL, "the clock must be 1000 Hz or more\n");
	i2c = devm_kzalloc(dev, sizeof(*i2c), GFP_KERNEL);
	if (!i2c)
		return -ENOMEM;
	i2c->bit_ns = NSEC_PER_SEC / hz;
	i2c->quirks.max_write_len = read_number(dev, "max-write-length", 0);
	i2c->quirks.max_read_len = read_number(dev, "max-read-length", 0);
	i2c->undeclared_write_len = read_number(dev, "undeclared-write-length", U32_MAX);
	i2c->bystander = read_number(dev, "bystander", 0);

	adapter = &i2c->adapter;
	adapter->owner = THIS_MODULE;
	adapter->algo = device_property_read_bool(dev, "smbus-only") ? &sim_smbus_algorithm :
								       &sim_i2c_algorithm;
	if (i2c->quirks.max_write_len || i2c->quirks.max_read_len)
		adapter->quirks = &i2c->quirks;
	adapter->dev.parent = dev;
	adapter->dev.of_node = dev->of_node;
	strscpy(adapter->name, dev_name(dev), sizeof(adapter->name));
	i2c_set_adapdata(adapter, i2c);
	platform_set_drvdata(pdev, adapter);

	return find_modules(dev, i2c) ?: devm_i2c_add_adapter(dev, adapter);
}

int sim_i2c_add_client(struct platform_device *pdev, const struct i2c_board_info *info)
{
	struct i2c_adapter *adapter = platform_get_drvdata(pdev);

	return adapter ? PTR_ERR_OR_ZERO(i2c_new_client_device(adapter, info)) : -ENODEV;
}

static const struct of_device_id sim_i2c_ids[] = {
	{ .compatible = SIM_VENDOR ",i2c" },
	{ }
};

struct platform_driver sim_i2c_driver = {
	.driver = {
		.name = "hd44780-sim-i2c",
		.of_match_table = sim_i2c_ids,
		/* standalone.c takes the adapter as soon as it has added the device. */
		.probe_type = PROBE_FORCE_SYNCHRONOUS,
	},
	.probe = sim_i2c_probe,
};
