/* SPDX-License-Identifier: GPL-2.0 */
/* What the tests of the doctor share. */
#ifndef SETUP_CURES_H
#define SETUP_CURES_H

#include "attach/bench.h"

#define NO_PROBLEM	"ok    result: no problem found\n"

/* Runs the doctor, and returns all that it printed. */
const char *check_doctor(int status, const char *finding, const char *cure);
/* Runs each command that the advice has on a line of its own. There must be one. */
void follow_advice(const char *advice);

#endif
