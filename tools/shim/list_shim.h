/* SPDX-License-Identifier: GPL-2.0 */
/* As much of the kernel's lists as the driver's pure sources use. */
#ifndef LIST_SHIM_H
#define LIST_SHIM_H

#include <stdbool.h>
#include <stddef.h>

struct list_head {
	struct list_head *next, *prev;
};

static inline void INIT_LIST_HEAD(struct list_head *head)
{
	head->next = head;
	head->prev = head;
}

static inline void list_add(struct list_head *added, struct list_head *after)
{
	*added = (struct list_head){ .next = after->next, .prev = after };
	after->next->prev = added;
	after->next = added;
}

static inline void list_del(struct list_head *removed)
{
	removed->prev->next = removed->next;
	removed->next->prev = removed->prev;
	*removed = (struct list_head){};
}

/* Sets *entry to what holds the node. The head never becomes one, which sanitizers report. */
static inline bool list_visit(const struct list_head *head, const struct list_head *node,
			      size_t offset, void *entry)
{
	if (node != head)
		*(void **)entry = (char *)node - offset;
	return node != head;
}

static inline const struct list_head *list_step(const struct list_head *node, bool forward)
{
	return forward ? node->next : node->prev;
}

#define OFFSET_IN(pointer_type, member)	offsetof(typeof(*(pointer_type)NULL), member)

/* This one is safe against the removal of the entry. */
#define WALK_LIST(entry, head, member, forward)						\
	for (struct { const struct list_head *end, *at, *ahead; bool way; } w_ =	\
	     { .end = (head), .way = (forward) };					\
	     w_.at = w_.ahead ?: list_step(w_.end, w_.way),				\
	     w_.ahead = list_step(w_.at, w_.way),					\
	     list_visit(w_.end, w_.at, OFFSET_IN(typeof(entry), member), &(entry));)

#define list_for_each_entry(entry, head, member)	WALK_LIST(entry, head, member, true)
#define list_for_each_entry_reverse(entry, head, member) WALK_LIST(entry, head, member, false)
#define list_for_each_entry_safe(entry, spare, head, member)	\
	WALK_LIST(entry, ((void)&(spare), head), member, true)

#endif
