/* SPDX-License-Identifier: GPL-2.0 */
/* Looks at an I2C address without the driver, through i2c-dev. */
#ifndef LCDCTL_BACKPACK_H
#define LCDCTL_BACKPACK_H

#include "board.h"

/* A read here can lock the bus of a Grove module until its power is cut. */
#define UNREADABLE_ADDRESS	0x3e

/* Returns a file, or -1 and errno. Only with @shared may a driver hold the address. */
int backpack_open(unsigned int bus, unsigned int address, bool shared);
/* Reads one byte, and writes nothing. */
bool backpack_answers(int fd);
/*
 * The PCF8574 board under whose pin map a pattern reads back, or NULL. This clears the
 * panel, which must be initialised afterwards.
 */
const struct board *backpack_detect(int fd);

#endif
