/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_FACTS_H
#define LCDCTL_FACTS_H

#include "util.h"

/* Named values on their way to standard output: "name: value" lines, or one JSON object. */
struct facts {
	bool json;
	unsigned int count;
};

void fact_text(struct facts *facts, const char *name, const char *value);
void fact_number(struct facts *facts, const char *name, unsigned long value);
void fact_switch(struct facts *facts, const char *name, bool value);
/* A fact that has no value is null in JSON, and is left out for people. */
void fact_null(struct facts *facts, const char *name);
/* Closes the JSON object, with no newline. */
void facts_end(struct facts *facts);

#endif
