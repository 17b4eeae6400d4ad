/* SPDX-License-Identifier: GPL-2.0 */
/* Differences between kernel versions. Kbuild finds out which apply. */
#ifndef SIM_COMPAT_H
#define SIM_COMPAT_H

#include <linux/device.h>
#include <linux/hrtimer.h>
#include <linux/kmsg_dump.h>
#include <linux/of.h>
#include <linux/pwm.h>

/* The gpio_chip members that set lines. The oldest kind returns nothing. */
#ifdef SIM_HAVE_GPIO_SET_RV
#define SIM_GPIO_SET		set_rv
#define SIM_GPIO_SET_MULTIPLE	set_multiple_rv
#else
#define SIM_GPIO_SET		set
#define SIM_GPIO_SET_MULTIPLE	set_multiple
#endif

#if defined(SIM_HAVE_GPIO_SET_VOID) && !defined(SIM_HAVE_GPIO_SET_RV)
#define SIM_GPIO_SET_CANNOT_FAIL
#define SIM_GPIO_SETTER(function)	function##_quietly
#else
#define SIM_GPIO_SETTER(function)	function
#endif

/* A dumper's second parameter, and its value at a panic. */
#ifdef SIM_HAVE_DUMP_DETAIL
#define sim_dump_detail	struct kmsg_dump_detail *
#define SIM_DUMP_PANIC	(&(struct kmsg_dump_detail){ .reason = KMSG_DUMP_PANIC })
#else
#define sim_dump_detail	enum kmsg_dump_reason
#define SIM_DUMP_PANIC	KMSG_DUMP_PANIC
#endif

static inline void sim_hrtimer_setup(struct hrtimer *timer,
				     enum hrtimer_restart (*function)(struct hrtimer *),
				     clockid_t clock)
{
#ifdef SIM_HAVE_HRTIMER_SETUP
	hrtimer_setup(timer, function, clock, HRTIMER_MODE_REL);
#else
	hrtimer_init(timer, clock, HRTIMER_MODE_REL);
	timer->function = function;
#endif
}

static inline int sim_overlay_apply(void *blob, u32 size, int *id)
{
#ifdef SIM_HAVE_OVERLAY_BASE
	return of_overlay_fdt_apply(blob, size, id, NULL);
#else
	return of_overlay_fdt_apply(blob, size, id);
#endif
}

/* A chip with one channel. */
static inline struct pwm_chip *sim_pwmchip_alloc(struct device *dev)
{
#ifdef SIM_HAVE_PWMCHIP_ALLOC
	return devm_pwmchip_alloc(dev, 1, 0);
#else
	struct pwm_chip *chip = devm_kzalloc(dev, sizeof(*chip), GFP_KERNEL);

	if (!chip)
		return ERR_PTR(-ENOMEM);
	chip->dev = dev;
	chip->npwm = 1;
	return chip;
#endif
}

static inline struct device *sim_pwmchip_parent(struct pwm_chip *chip)
{
#ifdef SIM_HAVE_PWMCHIP_ALLOC
	return pwmchip_parent(chip);
#else
	return chip->dev;
#endif
}

#endif
