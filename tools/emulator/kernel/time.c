// SPDX-License-Identifier: GPL-2.0
/* The clock, and the one queue in which work items and timers wait for their time. */
#include "emulator/machine.h"

static s64 now;
/* The earliest is first, and among equals the oldest. */
static struct event *queue;

int64_t clock_now(void)
{
	return now;
}

bool event_cancel(struct event *event)
{
	struct event **link = &queue;

	if (!event->pending)
		return false;
	while (*link != event)
		link = &(*link)->next;
	*link = event->next;
	event->pending = false;
	return true;
}

void event_start(struct event *event, s64 time)
{
	struct event **link = &queue;

	event_cancel(event);
	event->time = max(time, now);
	while (*link && (*link)->time <= event->time)
		link = &(*link)->next;
	event->next = *link;
	event->pending = true;
	*link = event;
}

int64_t clock_run_until(int64_t time)
{
	while (queue && queue->time <= time) {
		struct event *event = queue;

		now = event->time;
		event_cancel(event);
		event->run(event);
	}
	now = time;
	for (const struct event *event = queue; event; event = event->next)
		if (!event->deferrable)
			return event->time;
	return NEVER;
}

static void run_work(struct event *event)
{
	struct work_struct *work = container_of(event, struct work_struct, event);

	work->func(work);
}

void INIT_WORK(struct work_struct *work, void (*func)(struct work_struct *work))
{
	*work = (struct work_struct){ .event.run = run_work, .func = func };
}

bool schedule_work(struct work_struct *work)
{
	if (work->event.pending)
		return false;
	event_start(&work->event, now);
	return true;
}

static void run_timer(struct event *event)
{
	struct hrtimer *timer = container_of(event, struct hrtimer, event);

	timer->function(timer);
}

void hrtimer_setup(struct hrtimer *timer, enum hrtimer_restart (*function)(struct hrtimer *timer))
{
	*timer = (struct hrtimer){ .event.run = run_timer, .function = function };
}
