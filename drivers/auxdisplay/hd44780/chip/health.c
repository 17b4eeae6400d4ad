// SPDX-License-Identifier: GPL-2.0
/*
 * Finds out whether reads work, at which pace, and whether the busy flag does.
 * Once they do, it checks that each chip is where the driver left it.
 */

#include <linux/dev_printk.h>
#include <linux/kernel.h>
#include <linux/stringify.h>

#include "controllers.h"
#include "health.h"

/*
 * Both exist in every line mode. Their nibbles differ, as a chip that is out of
 * step swaps or repeats them and a missing one reads as all zeros or all ones.
 */
#define PROBE		(HD44780_OP_DDRAM | 0x25)
#define OTHER_PROBE	(HD44780_OP_DDRAM | 0x42)
/* DB7 is left out: it carries the busy flag, which may be stuck. */
#define ADDRESS_BITS	0x77

enum finding {
	FINDING_GROUNDED,
	FINDING_UNANSWERED,
	FINDING_SLOW,
	FINDING_STUCK,
	FINDING_ANSWERS,
};

static const char *const findings[] = {
	[FINDING_GROUNDED] =
		"hit,read-enable is set, but R/W is grounded or no panel is there: using timed waits",
	[FINDING_UNANSWERED] =
		"the panel does not answer reads, nor show its busy flag: using timed waits",
	[FINDING_SLOW] =
		"the panel is slower than declared: set hit,oscillator-hz to "
		__stringify(HD44780_LEGACY_HZ) ", which is now in use",
	[FINDING_STUCK] = "the busy flag is stuck: using timed waits",
	[FINDING_ANSWERS] = "the panel now answers reads",
};

/* Each only once, since a loose contact would bring them up again and again. */
static void log_finding(struct hd44780_panel *panel, enum finding finding)
{
	if (panel->logged & BIT(finding))
		return;
	panel->logged |= BIT(finding);
	if (finding == FINDING_ANSWERS)
		dev_info(panel->link.dev, "%s\n", findings[finding]);
	else
		dev_warn(panel->link.dev, "%s\n", findings[finding]);
}

static int blame_panel(struct hd44780_panel *panel, enum hd44780_fault fault)
{
	panel->fault = fault;
	return -EIO;
}

static bool shows_address(u8 status, u8 address_op)
{
	return !((status ^ address_op) & ADDRESS_BITS);
}

/* Sends ops, of which the last sets an address, and returns the status. */
static int read_back(struct hd44780_panel *panel, struct hd44780_plan *plan, const u16 *ops,
		     unsigned int count)
{
	int err = hd44780_link_write(&panel->link, plan->chip, ops, count);

	if (err)
		return err;
	plan->shadow.address = ops[count - 1];
	return hd44780_link_read_status(&panel->link, plan->chip);
}

static int check_chip(struct hd44780_panel *panel, struct hd44780_plan *plan)
{
	u8 bits = plan->shadow.address & ADDRESS_BITS;
	const u16 op = PROBE;
	int status;

	/* Only a DDRAM address whose nibbles differ proves anything. */
	if (plan->shadow.address < HD44780_OP_DDRAM || bits >> 4 == (bits & 0xf))
		status = read_back(panel, plan, &op, 1);
	else
		status = hd44780_link_read_status(&panel->link, plan->chip);
	if (status < 0)
		return status;
	if (!shows_address(status, plan->shadow.address))
		return blame_panel(panel, HD44780_FAULT_ASTRAY);
	return 0;
}

/**
 * hd44780_health_check() - see that chips are in step, if reads work
 * @panel: The panel.
 * @chips: A bit for each chip to check. Its address counter may move.
 *
 * Return: 0, -EIO with the fault HD44780_FAULT_ASTRAY, or the bus's error.
 */
int hd44780_health_check(struct hd44780_panel *panel, unsigned int chips)
{
	struct hd44780_plan *plan;
	int err;

	if (!hd44780_panel_reads_work(panel))
		return 0;
	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++) {
		if (!(chips & BIT(plan->chip)))
			continue;
		err = check_chip(panel, plan);
		if (err)
			return err;
	}
	return 0;
}

/* The next paint sends a Home, which lasts long enough to see the flag rise and fall. */
static void try_busy_flag(struct hd44780_panel *panel)
{
	struct hd44780_plan *plan;

	hd44780_link_use_busy_flag(&panel->link, true);
	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++)
		hd44780_plan_forget_shift(plan);
}

/*
 * The flag has failed once. That may be a chip that missed a byte, so send
 * everything again with the flag in use. If it fails again, it is stuck.
 */
static int judge_busy_flag(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	int painted, err;

	try_busy_flag(panel);
	hd44780_controllers_forget(panel);
	painted = hd44780_controllers_update(panel, image);
	if (painted < 0)
		return painted;
	err = hd44780_health_check(panel, painted);
	if (err || !panel->link.busy_flag_failed)
		return err;

	hd44780_link_use_busy_flag(&panel->link, false);
	log_finding(panel, FINDING_STUCK);
	return 0;
}

/**
 * hd44780_health_confirm() - see that an image arrived, if reads work
 * @panel: The panel.
 * @image: What it has just been sent.
 * @painted: A bit for each chip that was sent anything.
 *
 * Return: As hd44780_health_check().
 */
int hd44780_health_confirm(struct hd44780_panel *panel, const struct hd44780_image *image,
			   unsigned int painted)
{
	int err;

	if (!hd44780_panel_reads_work(panel))
		return 0;
	err = hd44780_health_check(panel, painted);
	if (!err && panel->link.busy_flag_failed)
		err = judge_busy_flag(panel, image);
	if (err)
		return err;

	/* A check may have moved the cursor. */
	err = hd44780_controllers_update(panel, image);
	return err < 0 ? err : 0;
}

/*
 * Returns the enum hd44780_reads that a chip earns. Each address follows another
 * op at once, so a chip that is too slow for the waits loses it. Home comes
 * second, when the first answer has shown that the chip is idle and will take it.
 */
static int ask_chip(struct hd44780_panel *panel, struct hd44780_plan *plan)
{
	static const u16 first[] = { OTHER_PROBE, PROBE };
	static const u16 second[] = { HD44780_OP_HOME | HD44780_OP_WAIT(HOME), OTHER_PROBE };
	int status;

	status = read_back(panel, plan, first, ARRAY_SIZE(first));
	if (status < 0)
		return status;
	if (status == 0xff && panel->link.bus->rw_may_be_grounded)
		return HD44780_READS_GROUNDED;
	if (!shows_address(status, PROBE))
		return HD44780_READS_UNANSWERED;

	status = read_back(panel, plan, second, ARRAY_SIZE(second));
	if (status < 0)
		return status;
	return shows_address(status, OTHER_PROBE) ? HD44780_READS_VERIFIED :
						    HD44780_READS_UNANSWERED;
}

static int ask_chips(struct hd44780_panel *panel)
{
	struct hd44780_plan *plan;
	int reads;

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++) {
		reads = ask_chip(panel, plan);
		if (reads != HD44780_READS_VERIFIED)
			return reads;
	}
	return HD44780_READS_VERIFIED;
}

static int restart_and_ask(struct hd44780_panel *panel, const struct hd44780_image *image,
			   u32 oscillator_hz)
{
	int err;

	hd44780_link_set_oscillator(&panel->link, oscillator_hz);
	err = hd44780_controllers_start(panel, image, 0);
	if (err)
		return err;
	return ask_chips(panel);
}

/*
 * The chips gave no answer at the declared pace, so try the hd44780 driver's.
 * They count as slow only if each pace gives the same result twice, since a
 * panel may have been plugged in between two tries.
 */
static int ask_slowly(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	u32 declared_hz = panel->link.oscillator_hz;
	int reads;

	reads = restart_and_ask(panel, image, HD44780_LEGACY_HZ);
	if (reads == HD44780_READS_VERIFIED) {
		reads = restart_and_ask(panel, image, declared_hz);
		if (reads != HD44780_READS_UNANSWERED)
			return reads;
		reads = restart_and_ask(panel, image, HD44780_LEGACY_HZ);
	}

	if (reads == HD44780_READS_VERIFIED)
		log_finding(panel, FINDING_SLOW);
	else
		hd44780_link_set_oscillator(&panel->link, declared_hz);
	return reads;
}

/**
 * hd44780_health_test() - find out afresh whether reads work
 * @panel: A panel that may be read, and has just had hd44780_controllers_start().
 * @image: What it is about to show.
 *
 * A panel that has never answered is no fault, since writes may work.
 *
 * Return: 0, -EIO with the fault HD44780_FAULT_SILENT, or the bus's error.
 */
int hd44780_health_test(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	int reads = ask_chips(panel);

	if (reads == HD44780_READS_UNANSWERED && panel->link.oscillator_hz > HD44780_LEGACY_HZ)
		reads = ask_slowly(panel, image);
	if (reads < 0)
		return reads;
	if (reads != HD44780_READS_VERIFIED && hd44780_panel_reads_work(panel))
		return blame_panel(panel, HD44780_FAULT_SILENT);
	WRITE_ONCE(panel->reads, reads);

	if (reads == HD44780_READS_VERIFIED) {
		if (panel->logged & (BIT(FINDING_GROUNDED) | BIT(FINDING_UNANSWERED)))
			log_finding(panel, FINDING_ANSWERS);
		if (panel->link.bus->can_poll)
			try_busy_flag(panel);
		return 0;
	}

	log_finding(panel,
		    reads == HD44780_READS_GROUNDED ? FINDING_GROUNDED : FINDING_UNANSWERED);
	/* Those reads may have been writes. */
	hd44780_controllers_forget(panel);
	return hd44780_link_reset(&panel->link, 0);
}

/* A chip with no resync may be out of step, and then any change in its answer must do. */
static int chip_answers(struct hd44780_panel *panel, struct hd44780_plan *plan)
{
	static const u16 ops[] = { PROBE, OTHER_PROBE };
	int first, second;

	first = read_back(panel, plan, &ops[0], 1);
	if (first < 0)
		return first;
	second = read_back(panel, plan, &ops[1], 1);
	if (second < 0)
		return second;
	if (!plan->config->variant->resync[plan->eight_bit])
		return first != second;
	return shows_address(first, PROBE) && shows_address(second, OTHER_PROBE);
}

static int resync_and_ask(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	struct hd44780_plan *plan;
	int answers, err;

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++)
		hd44780_plan_resync(plan, image);
	err = hd44780_controllers_send(panel, 0);
	if (err)
		return err;

	for (plan = panel->plans; plan < hd44780_plans_end(panel); plan++) {
		answers = chip_answers(panel, plan);
		if (answers <= 0)
			return answers;
	}
	return 1;
}

/**
 * hd44780_health_retry() - see whether a panel that never answered does so now
 * @panel: The panel, with its cursor hidden.
 * @image: What it shows.
 *
 * This goes at the slow pace, and shows nothing on a panel that takes writes.
 * A repair pass must follow, in case the reads were writes.
 *
 * Return: 1 if it has begun to answer, and so is worth an initialisation, else 0
 *	or the bus's error.
 */
int hd44780_health_retry(struct hd44780_panel *panel, const struct hd44780_image *image)
{
	struct hd44780_link *link = &panel->link;
	u32 declared_hz = link->oscillator_hz;
	bool answered = panel->answered_retry;
	int answers;

	hd44780_link_set_oscillator(link, min_t(u32, declared_hz, HD44780_LEGACY_HZ));
	answers = resync_and_ask(panel, image);
	hd44780_link_set_oscillator(link, declared_hz);
	if (answers < 0)
		return answers;

	/* If an initialisation did not help last time, another would only blank the panel. */
	panel->answered_retry = answers;
	if (answers && !answered)
		return 1;
	return hd44780_link_reset(link, 0);
}
