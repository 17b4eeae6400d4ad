/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_ADAPTER_LOCK_H
#define HD44780_ADAPTER_LOCK_H

struct i2c_adapter;

typedef int hd44780_adapter_fn(struct i2c_adapter *adapter, void *data);

int hd44780_with_adapter(unsigned int number, hd44780_adapter_fn *action, void *data);

#endif
