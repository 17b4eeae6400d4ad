/* SPDX-License-Identifier: GPL-2.0 */
#ifndef EMULATOR_OPTIONS_H
#define EMULATOR_OPTIONS_H

#include "machine.h"

#define BAD_SIZE \
	"no panel has the size '%s'. Give COLUMNSxROWS, such as 16x2 or 20x4, up to 40x4 or 80x1."

/**
 * struct options - the command line
 * @board: The display.
 * @size: Its size, as the user gave it.
 * @svg: The file for the last picture, or NULL.
 * @glass: The file for the last rows, or NULL.
 * @command: What to run. It is NULL with --serve.
 */
struct options {
	struct board board;
	const char *size;
	const char *svg;
	const char *glass;
	char **command;
};

/* Ends the program after --help, --version or a mistake. */
void parse_options(struct options *options, int argc, char **argv);

#endif
