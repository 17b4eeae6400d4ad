// SPDX-License-Identifier: GPL-2.0
/* The kernel memory that a display takes, from the slab allocator's own counts. */

#include "cost.h"

#define DISPLAYS	4
#define ROUNDS		25
#define PAGE_BYTES	4096
#define TARGET_BYTES	16384

static long cache_number(const char *cache, const char *file)
{
	return atol(file_read(text("/sys/kernel/slab/%s/%s", cache, file)));
}

/* The debug options' own records, and the caches that looking at sysfs fills. */
static bool is_left_out(const char *cache)
{
	return strstr(cache, "kmemleak") || strstr(cache, "debug_objects") ||
	       cache_number(cache, "reclaim_account");
}

/* Visits each line of /proc/slabinfo after its heading. */
static long sum_caches(long (*measure)(const char *cache, long objects, long pages))
{
	char *table = strdup(file_read("/proc/slabinfo")), *rest = table, *line;
	long sum = 0, objects, pages, slabs;
	char cache[64];

	while ((line = strsep(&rest, "\n")))
		if (sscanf(line, "%63s %ld %*d %*d %*d %ld : %*s %*d %*d %*d : %*s %*d %ld", cache,
			   &objects, &pages, &slabs) == 4)
			sum += measure(cache, objects, pages * slabs);
	free(table);
	return sum;
}

/* That makes the counts exact, and empties KASAN's quarantine. */
static long shrink(const char *cache, long objects, long pages)
{
	return CHECK_OK(file_write(text("/sys/kernel/slab/%s/shrink", cache), "1"));
}

static long object_bytes(const char *cache, long objects, long pages)
{
	return is_left_out(cache) ? 0 : objects * cache_number(cache, "object_size");
}

static long page_bytes(const char *cache, long objects, long pages)
{
	return pages * PAGE_BYTES;
}

/* With slub_debug=U, a line for each caller starts with the number of its live objects. */
static long driver_bytes(const char *cache, long objects, long pages)
{
	char *line = NULL;
	size_t size = 0;
	long count = 0;
	FILE *callers;

	if (strncmp(cache, "kmalloc-", strlen("kmalloc-")))
		return 0;
	callers = fopen(text("/sys/kernel/debug/slab/%s/alloc_traces", cache), "r");
	CHECK(callers);
	while (getline(&line, &size, callers) > 0)
		if (strstr(line, "[hd44780_lcd]") && strstr(line, " age="))
			count += atol(line);
	free(line);
	fclose(callers);
	return count * cache_number(cache, "object_size");
}

static long bytes_in_use(void)
{
	long all, large;

	/* Some objects are freed only after an RCU grace period. */
	sleep_ms(10000);
	sum_caches(shrink);
	/* An allocation too large for any cache is counted only in the total. */
	all = 1024 * atol(strstr(file_read("/proc/meminfo"), "Slab:") + strlen("Slab:"));
	large = all - sum_caches(page_bytes);
	sum_caches(shrink);
	return large + sum_caches(object_bytes);
}

static void use(const struct rig *rig, int rounds)
{
	for (int round = 0; round < rounds; round++) {
		int fd = rig_open(rig, O_RDWR | O_NONBLOCK);

		fd_put(fd, text("\f%d é€Ж\n\033[LG%d1f;\033[L*\033[", round, round % 8));
		close(fd);
		rig_set(rig, "line1", text("%*d", 1024 - round, round));
		rig_screen(rig);
	}
	rig_put(rig, "\033c");
	CHECK_GLASS(rig, "");
}

static void set_lines(struct rig *const *rigs, const char *line)
{
	for (int i = 0; i < DISPLAYS; i++)
		for (int row = 0; row < 4; row++)
			rig_set(rigs[i], text("line%d", row), line);
}

static const struct rig_config displays[] = {
	{ "20x4-gpio", RIG_GPIO4, 20, 4 },
	{ "40x4-backpack", RIG_PCF8574, 40, 4 },
};

TEST_EACH(one_display, displays)
{
	long unbound, bound, own, own_busiest, used, used_more;
	struct rig *rigs[DISPLAYS];

	for (int i = 0; i < DISPLAYS; i++) {
		rigs[i] = rig_start(param);
		close(rigs[i]->fd);
		rigs[i]->fd = -1;
		rig_unbind(rigs[i]);
	}
	bytes_in_use();
	unbound = bytes_in_use();

	for (int i = 0; i < DISPLAYS; i++) {
		rig_bind(rigs[i]);
		rig_set(rigs[i], "repair_interval_ms", "0");
		rig_set(rigs[i], "marquee_step_ms", "0");
	}
	bound = (bytes_in_use() - unbound) / DISPLAYS;
	own = sum_caches(driver_bytes) / DISPLAYS;
	set_lines(rigs, text("%1024s", "end"));
	bytes_in_use();
	own_busiest = sum_caches(driver_bytes) / DISPLAYS;
	/* Or the count has missed the display's own structure, or the marquees. */
	CHECK(own > PAGE_BYTES && own_busiest - own == 4 * 1024);

	use(rigs[0], 1);
	used = bytes_in_use();
	use(rigs[0], ROUNDS);
	use(rigs[0], 1);
	used_more = bytes_in_use();
	report("memory", "%s\t%ld\t%ld\t%+ld\t%d\t%s\t%ld\n", param->name, own, own_busiest,
	       used_more - used, TARGET_BYTES, own_busiest <= TARGET_BYTES ? "met" : "MISSED",
	       bound - own);
	CHECK_EQ(used_more, used);
}
