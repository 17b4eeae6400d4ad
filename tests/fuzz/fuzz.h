/* SPDX-License-Identifier: GPL-2.0 */
#ifndef FUZZ_H
#define FUZZ_H

#include "charset/frame.h"
#include "screen/screen.h"

#define require(condition) ((condition) ? (void)0 : fail(__func__, #condition))

void fail(const char *invariant, const char *condition);

/* libFuzzer finds these by its own names. */
int set_up(int *argc, char ***argv) __asm__("LLVMFuzzerInitialize");
int run_input(const u8 *data, size_t size) __asm__("LLVMFuzzerTestOneInput");

/* Returns the number of characters in well-formed text that has no control byte. */
unsigned int count_characters(const char *text, size_t size);
void check_screen(const struct hd44780_screen *screen);
void check_frame(const struct hd44780_screen *screen, const struct hd44780_frame *frame);
void check_image(const struct hd44780_frame *before, const struct hd44780_frame *now);

#endif
