/* SPDX-License-Identifier: GPL-2.0 */
/* Drives a panel's pins with no driver, at the datasheet's least times. */
#ifndef WAVE_H
#define WAVE_H

#include "rig.h"

#define PIN_RS		SIM_BIT(SIM_PIN_RS)
#define PIN_RW		SIM_BIT(SIM_PIN_RW)
#define PIN_E		SIM_BIT(SIM_PIN_E)
#define PIN_E2		SIM_BIT(SIM_PIN_E2)

/* A panel that has finished its own reset, and has seen nothing else. */
struct rig *wave_power_up(const struct rig_config *config);
/* The same, then initialised: two lines unless it has one row, display on. */
struct rig *wave_start(const struct rig_config *config);
#define WAVE(...) wave_start(&(struct rig_config){ __VA_ARGS__ })

void wave_play(const struct rig *rig, struct sim_step *steps, size_t count);
/*
 * One pulse of the enables in pins, then wait_ns from its falling edge, 550 or
 * more. With PIN_RW it returns DB7 to DB0.
 */
__u8 wave_pulse(const struct rig *rig, __u32 pins, __u32 wait_ns);
/* A byte, in as many pulses as the wiring needs. */
__u8 wave_byte(const struct rig *rig, __u32 pins, __u32 wait_ns);

/* These use E, and wait until even a Clear would have finished. */
void wave_nibble(const struct rig *rig, __u8 nibble);
void wave_instruction(const struct rig *rig, __u8 instruction);
void wave_text(const struct rig *rig, const char *bytes);
__u8 wave_status(const struct rig *rig);
__u8 wave_read(const struct rig *rig);

/* Exactly this kind of violation has been seen, and is now forgiven. */
#define CHECK_TRIPPED(rig, kind) check_tripped(__FILE__, __LINE__, rig, kind)
void check_tripped(const char *file, int line, const struct rig *rig, enum sim_violation kind);

#endif
