/* SPDX-License-Identifier: GPL-2.0 */
#ifndef HD44780_FLUSH_H
#define HD44780_FLUSH_H

#include "device.h"

void hd44780_flush_init(struct hd44780_lcd *lcd);

/* Under the lock. */
s64 hd44780_flush_take_ticket(struct hd44780_lcd *lcd);
void hd44780_flush_in_background(struct hd44780_lcd *lcd);

/* With no lock. */
int hd44780_flush_wait(struct hd44780_lcd *lcd, s64 ticket);

static inline bool hd44780_flush_has_sent(const struct hd44780_lcd *lcd, s64 ticket)
{
	return atomic64_read(&lcd->flush.sent_ticket) >= ticket;
}

static inline bool hd44780_flush_is_pending(const struct hd44780_lcd *lcd)
{
	return !hd44780_flush_has_sent(lcd, atomic64_read(&lcd->flush.last_ticket));
}

/* Under io_lock. */
void hd44780_flush_take_frame(struct hd44780_lcd *lcd);
int hd44780_flush_send_frame(struct hd44780_lcd *lcd);
void hd44780_flush_retry(struct hd44780_lcd *lcd);
int hd44780_flush_recover(struct hd44780_lcd *lcd, int err);
int hd44780_flush_attempt(struct hd44780_lcd *lcd);

#endif
