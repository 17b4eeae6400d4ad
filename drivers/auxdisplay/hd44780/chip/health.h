/* SPDX-License-Identifier: GPL-2.0 */
/* Judges the chips by reading their status. Only the chip layer calls these functions. */
#ifndef HD44780_HEALTH_H
#define HD44780_HEALTH_H

#include <linux/errno.h>

#include "controllers.h"

#define HD44780_ALL_CHIPS	GENMASK(HD44780_MAX_CHIPS - 1, 0)

/*
 * The two errors that blame the panel and not its bus. They borrow errnos that no bus
 * gives, and users see both as -EIO.
 */
/* A chip's address counter is not where the driver left it. */
#define HD44780_OUT_OF_SYNC	(-EL2NSYNC)
/* Reads used to work, and now fail even after an initialisation. */
#define HD44780_NO_READBACK	(-EL2HLT)

static inline bool hd44780_is_bus_error(int err)
{
	return err && err != HD44780_OUT_OF_SYNC && err != HD44780_NO_READBACK;
}

/* Returns the errno that the log and the tracepoints show for a result of this layer. */
static inline int hd44780_public_errno(int err)
{
	return !err || hd44780_is_bus_error(err) ? err : -EIO;
}

/**
 * enum hd44780_reads - what the last initialisation found out about reads
 * @HD44780_READS_OFF: The firmware does not allow reads.
 * @HD44780_READS_GROUNDED: R/W seems to be grounded, so a read acts as a write. Only an
 *	initialisation tries one.
 * @HD44780_READS_UNVERIFIED: No read has worked yet. Each repair pass tries again.
 * @HD44780_READS_VERIFIED: Reads have worked, so from now on a wrong value is a fault.
 */
enum hd44780_reads {
	HD44780_READS_OFF,
	HD44780_READS_GROUNDED,
	HD44780_READS_UNVERIFIED,
	HD44780_READS_VERIFIED,
};

/**
 * struct hd44780_health - what is known about reading a panel
 * @chips: The panel's controllers.
 * @reads: Whether they can be read. This member may be read with no lock.
 * @logged: A bit for each message of health.c that the log has had.
 * @was_absent: The last hd44780_health_test() gave HD44780_NO_READBACK.
 * @retry_passed: The chips passed the last hd44780_health_retry().
 */
struct hd44780_health {
	struct hd44780_controllers *chips;
	enum hd44780_reads reads;
	u8 logged;
	bool was_absent;
	bool retry_passed;
};

int hd44780_health_test(struct hd44780_health *health, const struct hd44780_image *image);
int hd44780_health_retry(struct hd44780_health *health, const struct hd44780_image *image);
int hd44780_health_check(struct hd44780_health *health, unsigned int chip_mask);
int hd44780_health_confirm(struct hd44780_health *health, const struct hd44780_image *image,
			   unsigned int chip_mask);

#endif
