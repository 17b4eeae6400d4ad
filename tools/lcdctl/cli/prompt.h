/* SPDX-License-Identifier: GPL-2.0 */
/* Questions on the terminal. The end of the input ends the program. */
#ifndef LCDCTL_PROMPT_H
#define LCDCTL_PROMPT_H

#include "util.h"

/* The answer without spaces at its ends. An empty one gives @usual, if there is that. */
const char *ask(const char *question, const char *usual);
/* These ask again until the answer fits. */
bool ask_yes(const char *question, bool usual);
unsigned int ask_number(const char *question, unsigned int min, unsigned int max);

#endif
