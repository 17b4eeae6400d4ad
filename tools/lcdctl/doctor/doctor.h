/* SPDX-License-Identifier: GPL-2.0 */
#ifndef LCDCTL_DOCTOR_H
#define LCDCTL_DOCTOR_H

#include "system/survey.h"

enum verdict { VERDICT_OK, VERDICT_NOTE, VERDICT_FAIL };

[[gnu::format(printf, 3, 4)]]
void report(enum verdict verdict, const char *topic, const char *format, ...);
/* Causes are looked for before their effects, so the first suggestion is kept. */
[[gnu::format(printf, 1, 2)]]
void suggest(const char *format, ...);
/* Prints the cure, and ends the program with a status that says if anything failed. */
noreturn void conclude(void);

/* The module, the overlay and the driver: of @lcd, or of every display if it is NULL. */
void examine_system(const struct lcd *lcd);
/* Our lines in a Raspberry Pi's config.txt. @applied says whether any display came of them. */
void examine_boot_files(bool applied);
/* Returns whether the chip proved that it obeys, in time, and holds the screen. */
bool examine_wires(const struct lcd *lcd);
void examine_panel(const struct lcd *lcd);

/* @device is an I2C client's name, such as 1-0027. */
void suggest_i2c_cure(const char *device);
void suggest_bus_cure(const struct lcd *lcd);
bool is_on_bus(const struct lcd *lcd, const char *bus);

/* The facts for a bug report. @lcd is NULL if it did not open. */
void print_report(const struct lcd *lcd);
void print_boot_lines(void);

#endif
