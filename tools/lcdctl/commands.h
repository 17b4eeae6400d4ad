/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_COMMANDS_H
#define LCDCTL_COMMANDS_H

#include "lcd.h"

/* @args are the words after the command's name, then NULL. A command that fails exits. */
void command_info(struct lcd *lcd, char **args);
void command_screen(struct lcd *lcd, char **args);
void command_ram(struct lcd *lcd, char **args);
void command_cursor(struct lcd *lcd, char **args);
void command_mode(struct lcd *lcd, char **args);
void command_clear(struct lcd *lcd, char **args);
void command_home(struct lcd *lcd, char **args);
void command_shift(struct lcd *lcd, char **args);
void command_reinit(struct lcd *lcd, char **args);
void command_glyph(struct lcd *lcd, char **args);
void command_bar(struct lcd *lcd, char **args);
void command_big(struct lcd *lcd, char **args);
void command_rom(struct lcd *lcd, char **args);
void command_doctor(struct lcd *lcd, char **args);

/* Ends the program with the running command's synopsis. */
noreturn void usage_error(void);

#endif
