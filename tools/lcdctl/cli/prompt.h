/* SPDX-License-Identifier: GPL-2.0 */
/* Questions on the terminal. The answer "quit", or the end of the input, ends the program. */
#ifndef LCDCTL_PROMPT_H
#define LCDCTL_PROMPT_H

#include "util.h"

/* Whether a person can see a question and answer it. */
bool can_ask(void);
/*
 * Returns the answer, without spaces or quotes at its ends. An empty answer gives @usual, if that
 * is not NULL. A question that is asked again and again ends the program.
 */
const char *ask(const char *question, const char *usual);
/* Takes a number as a person gives it: "2", "2.", "two" or "2 rows". */
bool read_count(const char *answer, unsigned int *count);

/* The rest ask again until the answer fits. */
bool ask_yes(const char *question, bool usual);
/* Enter alone is no answer to this one, since the user must look first. */
bool ask_seen(const char *question);
unsigned int ask_number(const char *question, unsigned int min, unsigned int max);
/* Lists the items, and returns the index of the one whose number or words are typed. */
size_t ask_choice(const char *question, const char * const *items, size_t count);

#endif
