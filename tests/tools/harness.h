/* SPDX-License-Identifier: GPL-2.0 */
/* For tests that call lcdctl's own functions, on the host. */
#ifndef TOOLS_HARNESS_H
#define TOOLS_HARNESS_H

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "cli/util.h"
#include "lib/test.h"

/* From now on, the case's standard error goes to complaints(). */
void catch_complaints(void);
/* Returns what has been printed there since the last call, without the program's name. */
char *complaints(void);

/* A helper must return this exit status as its error, with a line that has @part. */
#define CHECK_REFUSED(call, status, part)		\
	do {						\
		CHECK_EQ(call, -(status));		\
		CHECK_HAS(complaints(), part);		\
	} while (0)

#endif
