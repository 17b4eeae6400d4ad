// SPDX-License-Identifier: GPL-2.0
/* A kernel panic at a chosen GPIO call, and the last report of the glass. */
#define pr_fmt(fmt) "hd44780-sim: " fmt

#include <linux/ctype.h>
#include <linux/kmsg_dump.h>
#include <linux/math64.h>
#include <linux/mutex.h>
#include <linux/notifier.h>
#include <linux/panic_notifier.h>
#include <linux/rculist.h>
#include <linux/string.h>

#include "compat.h"
#include "sim.h"

#define DRIVER_MODULE	"[hd44780_lcd]"

static DEFINE_MUTEX(witness_lock);
static struct sim_panel *witness;
static u64 panic_ns;
/* The kernel does not export its list of dumpers. */
static struct list_head *dumpers;

static void save_log(struct kmsg_dumper *dumper, sim_dump_detail detail)
{
	witness->stats.calls_before_dump = witness->stats.gpio_calls;
}

/* Stands for a pstore back end that was loaded after the driver. */
static struct kmsg_dumper pstore = { .dump = save_log, .max_reason = KMSG_DUMP_PANIC };

/* Nothing else runs by now, so the panel needs no lock. */
static void report_glass(struct kmsg_dumper *dumper, sim_dump_detail detail)
{
	const struct sim_glass *glass = &witness->glass;
	char text[SIM_MAX_COLUMNS + 1] = "";

	for (unsigned int row = 0; row < glass->rows; row++) {
		for (unsigned int column = 0; column < glass->columns; column++) {
			u8 code = glass->cells[row][column].code;

			text[column] = isascii(code) && isprint(code) ? code : '?';
		}
		pr_emerg("|%s|\n", text);
	}
	pr_emerg("backlight %u, %llu violations, %llu us\n", glass->backlight,
		 witness->stats.total_violations, div_u64(sim_clock() - panic_ns, NSEC_PER_USEC));
	pr_emerg("%llu calls before the dump, %llu changes of direction\n",
		 witness->stats.calls_before_dump, witness->stats.direction_changes);
	if (witness->stats.total_violations)
		pr_emerg("%s\n", witness->stats.first_violation);
}

/* The report must follow any dumper that an earlier notifier has added. */
static int add_reporter(struct notifier_block *block, unsigned long event, void *reason)
{
	static struct kmsg_dumper reporter = { .dump = report_glass };

	kmsg_dump_register(&reporter);
	return NOTIFY_DONE;
}

/* User-Mode Linux's own notifier, at INT_MAX - 1, runs the dumpers and never returns. */
static struct notifier_block notifier = { .notifier_call = add_reporter, .priority = INT_MAX };

static void dismiss_witness(void)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, &notifier);
	kmsg_dump_unregister(&pstore);
	witness = NULL;
}

/* Among dumpers, and notifiers of one priority, the last to register is the last to run. */
void sim_panic_arm(struct sim_panel *panel)
{
	mutex_lock(&witness_lock);
	if (witness)
		dismiss_witness();
	witness = panel;
	atomic_notifier_chain_register(&panic_notifier_list, &notifier);
	kmsg_dump_register(&pstore);
	dumpers = pstore.list.next;
	mutex_unlock(&witness_lock);
}

void sim_panic_disarm(struct sim_panel *panel)
{
	mutex_lock(&witness_lock);
	if (witness == panel)
		dismiss_witness();
	mutex_unlock(&witness_lock);
}

static bool belongs_to_driver(const void *function)
{
	char symbol[128];

	snprintf(symbol, sizeof(symbol), "%ps", function);
	return strstr(symbol, DRIVER_MODULE);
}

/* A real panic never ends, so nothing else takes the driver's dumpers off the list. */
static void remove_driver_dumpers(void)
{
	struct kmsg_dumper *dumper;

	list_for_each_entry_rcu(dumper, dumpers, list) {
		if (belongs_to_driver(dumper->dump)) {
			list_del_rcu(&dumper->list);
			dumper->registered = false;
		}
	}
}

static void mock_panic(struct sim_panel *panel)
{
	static char reason[] = SIM_PANIC_REASON;
	struct notifier_block *block;
	struct kmsg_dumper *dumper;
	unsigned long flags;

	local_irq_save(flags);
	rcu_read_lock();
	for (block = rcu_dereference(panic_notifier_list.head); block;
	     block = rcu_dereference(block->next))
		if (belongs_to_driver(block->notifier_call))
			block->notifier_call(block, 0, reason);
	list_for_each_entry_rcu(dumper, dumpers, list)
		if (dumper == &pstore || belongs_to_driver(dumper->dump))
			dumper->dump(dumper, SIM_DUMP_PANIC);
	remove_driver_dumpers();
	rcu_read_unlock();

	sim_lock(panel);
	panel->faults.panicked = true;
	sim_unlock(panel);
	local_irq_restore(flags);
}

void sim_panic_if_due(struct sim_panel *panel)
{
	bool due, mock;

	/* Most calls are spared the lock. */
	if (!data_race(panel->faults.panic.times))
		return;
	sim_lock(panel);
	due = sim_countdown_fires(&panel->faults.panic);
	mock = panel->faults.panic_is_mock;
	if (due) {
		memset(&panel->stats, 0, sizeof(panel->stats));
		panic_ns = panel->now;
	}
	sim_unlock(panel);

	if (due && mock)
		mock_panic(panel);
	else if (due)
		panic(SIM_PANIC_REASON);
}
