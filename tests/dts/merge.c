// SPDX-License-Identifier: GPL-2.0
/*
 * Usage: merge BASE OUTPUT OVERLAY [NAME[=VALUE]]...
 *
 * Applies an overlay with its parameters, as a Raspberry Pi's firmware does.
 * Debian has no tool for that: fdtoverlay ignores __overrides__. This knows
 * only the forms of parameter that our overlays use, and fails on any other.
 */
#include <err.h>
#include <libfdt.h>
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define TREE_SIZE	(1024 * 1024)
#define TEXT_SIZE	256

static void *base, *overlay;

static int must(int result, const char *what)
{
	if (result < 0)
		errx(1, "%s: %s", what, fdt_strerror(result));
	return result;
}

static void *load(const char *path)
{
	void *tree = calloc(1, TREE_SIZE);
	FILE *file = fopen(path, "rb");

	if (!tree || !file || !fread(tree, 1, TREE_SIZE, file))
		err(1, "%s", path);
	fclose(file);
	must(fdt_open_into(tree, tree, TREE_SIZE), path);
	return tree;
}

static void save(void *tree, const char *path)
{
	FILE *file = fopen(path, "wb");

	fdt_pack(tree);
	if (!file || !fwrite(tree, fdt_totalsize(tree), 1, file) || fclose(file))
		err(1, "%s", path);
}

static fdt32_t *cell_at(int node, const char *name, int offset)
{
	int length;
	char *value = fdt_getprop_w(overlay, node, name, &length);

	if (!value || offset % 4 || offset + 4 > length)
		errx(1, "%s has no cell at offset %d", name, offset);
	return (fdt32_t *)(value + offset);
}

/* Moves the overlay's phandles, and its references to them, past the base's. */
static void renumber(int node, int fixups, unsigned int delta)
{
	int child, property, length;
	const char *name;

	if (fdt_get_phandle(overlay, node))
		fdt32_st(cell_at(node, "phandle", 0), fdt_get_phandle(overlay, node) + delta);
	fdt_for_each_property_offset(property, overlay, fixups) {
		const fdt32_t *offsets = fdt_getprop_by_offset(overlay, property, &name, &length);

		/* Those in __overrides__ follow strings, so need not be aligned. */
		for (int i = 0; i < length / 4; i++) {
			char *value = fdt_getprop_w(overlay, node, name, NULL);
			fdt32_t *reference = (fdt32_t *)(value + fdt32_ld(&offsets[i]));

			fdt32_st(reference, fdt32_ld(reference) + delta);
		}
	}
	fdt_for_each_subnode(child, overlay, node) {
		name = fdt_get_name(overlay, child, NULL);
		renumber(child, fixups < 0 ? fixups : fdt_subnode_offset(overlay, fixups, name),
			 delta);
	}
}

/* Every label must be in the base, even one that only a dormant fragment uses. */
static void resolve_labels(void)
{
	int symbols = must(fdt_path_offset(base, "/__symbols__"), "__symbols__");
	int fixups = fdt_path_offset(overlay, "/__fixups__");
	char path[TEXT_SIZE], name[TEXT_SIZE];
	int property, length, offset;

	fdt_for_each_property_offset(property, overlay, fixups) {
		const char *label, *target, *uses;

		uses = fdt_getprop_by_offset(overlay, property, &label, &length);
		target = fdt_getprop(base, symbols, label, NULL);
		if (!target)
			errx(1, "the base tree has no label %s", label);
		for (const char *use = uses; use < uses + length; use += strlen(use) + 1) {
			if (sscanf(use, "%255[^:]:%255[^:]:%d", path, name, &offset) != 3)
				errx(1, "bad fixup %s", use);
			fdt32_st(cell_at(fdt_path_offset(overlay, path), name, offset),
				 fdt_get_phandle(base, fdt_path_offset(base, target)));
		}
	}
}

static unsigned int to_integer(const char *text)
{
	unsigned int value;
	char *end;

	if (!strcmp(text, "true") || !strcmp(text, "on"))
		return 1;
	if (!strcmp(text, "off"))
		return 0;
	value = strtoul(text, &end, 0);
	if (*end)
		errx(1, "%s is not a number", text);
	return value;
}

/* The table is "key,key=value,key='value',=default}". It is cut up in place. */
static const char *look_up(char *table, const char *wanted)
{
	while (*table && *table != '}') {
		char *key = table, *value = table;

		table += strcspn(table, "=,}");
		if (*table == '=') {
			*table++ = '\0';
			value = table + (*table == '\'');
			table = value + strcspn(value, value == table ? ",}" : "'");
			if (*table == '\'')
				*table++ = '\0';
		}
		*table++ = '\0';
		if (!*key || !strcmp(key, wanted))
			return value;
	}
	errx(1, "%s is not one of the values allowed", wanted);
}

/* The list is like "+1-2=3". A fragment after "=" follows the parameter's value. */
static void switch_fragments(char *list, const char *value)
{
	static const char * const states[] = { "__dormant__", "__overlay__" };
	char path[TEXT_SIZE];

	while (*list) {
		bool on = *list == '+' || (*list == '=' && to_integer(value));
		int node;

		if (!strchr("+-=", *list))
			errx(1, "unknown form of parameter: %s", list);
		snprintf(path, sizeof(path), "/fragment@%lu", strtoul(list + 1, &list, 10));
		node = must(fdt_path_offset(overlay, path), path);
		node = fdt_subnode_offset(overlay, node, states[!on]);
		if (node >= 0)
			must(fdt_set_name(overlay, node, states[on]), path);
	}
}

/* A missing property is made, bar "reg", which also sets the unit address. */
static void set_cell(int node, const char *name, int offset, unsigned int value)
{
	const char *old_name = fdt_get_name(overlay, node, NULL);
	bool is_reg = !strcmp(name, "reg");
	char new_name[TEXT_SIZE];

	if (fdt_getprop(overlay, node, name, NULL) || offset)
		fdt32_st(cell_at(node, name, offset), value);
	else if (!is_reg)
		must(fdt_setprop_u32(overlay, node, name, value), name);
	if (is_reg) {
		snprintf(new_name, sizeof(new_name), "%.*s@%x", (int)strcspn(old_name, "@"),
			 old_name, value);
		must(fdt_set_name(overlay, node, new_name), new_name);
	}
}

/* The target is NAME, NAME:OFFSET or NAME?, and then maybe =VALUE or {TABLE}. */
static void set_target(int node, char *target, const char *value)
{
	char *source = target + strcspn(target, "={");
	char *form = target + strcspn(target, ".;:#?![={");
	char kind = form < source ? *form : '\0';

	if (*source)
		value = *source == '=' ? source + 1 : look_up(source + 1, value);
	*form = '\0';

	if (kind == ':')
		set_cell(node, target, atoi(form + 1), to_integer(value));
	else if (kind == '?' && to_integer(value))
		must(fdt_setprop_empty(overlay, node, target), target);
	else if (kind == '?')
		fdt_delprop(overlay, node, target);
	else if (kind)
		errx(1, "unknown form of parameter: %s%c", target, kind);
	else if (!strcmp(target, "name"))
		must(fdt_set_name(overlay, node, value), value);
	else
		must(fdt_setprop_string(overlay, node, target, value), target);
}

static void set_parameter(char *setting)
{
	const char *name = strsep(&setting, "=");
	const void *found;
	char *targets;
	int length;

	found = fdt_getprop(overlay, fdt_path_offset(overlay, "/__overrides__"), name, &length);
	targets = found ? malloc(length) : NULL;
	if (!targets)
		errx(1, "unknown parameter %s", name);
	memcpy(targets, found, length);

	for (char *next = targets; next < targets + length;) {
		unsigned int phandle = fdt32_ld((fdt32_t *)next);
		char *target = next + sizeof(phandle);

		next = target + strlen(target) + 1;
		if (phandle)
			set_target(must(fdt_node_offset_by_phandle(overlay, phandle), name), target,
				   setting ?: "true");
		else
			switch_fragments(target, setting ?: "true");
	}
	free(targets);
}

static void merge_node(int to, int from, bool is_fragment)
{
	int child, property, length;
	const char *name;

	fdt_for_each_property_offset(property, overlay, from) {
		const void *value = fdt_getprop_by_offset(overlay, property, &name, &length);

		if (!is_fragment || strcmp(name, "phandle"))
			must(fdt_setprop(base, to, name, value, length), name);
	}
	fdt_for_each_subnode(child, overlay, from) {
		name = fdt_get_name(overlay, child, NULL);
		if (fdt_subnode_offset(base, to, name) < 0)
			must(fdt_add_subnode(base, to, name), name);
		merge_node(fdt_subnode_offset(base, to, name), child, false);
	}
}

static int find_target(int fragment)
{
	const char *path = fdt_getprop(overlay, fragment, "target-path", NULL);
	unsigned int phandle;

	if (path)
		return must(fdt_path_offset(base, path), path);
	phandle = fdt32_ld(cell_at(fragment, "target", 0));
	return must(fdt_node_offset_by_phandle(base, phandle), "target");
}

static void merge_fragments(void)
{
	int fragment;

	fdt_for_each_subnode(fragment, overlay, 0) {
		int from = fdt_subnode_offset(overlay, fragment, "__overlay__");

		if (from >= 0)
			merge_node(find_target(fragment), from, true);
	}
}

int main(int argc, char **argv)
{
	unsigned int last_phandle;

	if (argc < 4)
		errx(2, "usage: merge BASE OUTPUT OVERLAY [NAME[=VALUE]]...");
	base = load(argv[1]);
	overlay = load(argv[3]);

	must(fdt_find_max_phandle(base, &last_phandle), argv[1]);
	renumber(0, fdt_path_offset(overlay, "/__local_fixups__"), last_phandle);
	resolve_labels();
	for (int i = 4; i < argc; i++)
		set_parameter(argv[i]);
	merge_fragments();
	save(base, argv[2]);
	return 0;
}
