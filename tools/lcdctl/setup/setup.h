/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_SETUP_H
#define LCDCTL_SETUP_H

#include "attach/spec.h"

/* Asks for the bus and the address and board, or the pins. False means "ask again". */
bool setup_ask_wiring(struct spec *spec);
/* On a Raspberry Pi, prints the lines of config.txt that make the same display. */
void setup_print_overlay(const struct spec *spec, const struct wiring *wiring);

#endif
