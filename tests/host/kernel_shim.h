/* SPDX-License-Identifier: GPL-2.0 */
/*
 * What the driver's pure sources take from the kernel's headers, so that the
 * same files compile on the host. tests/lib/shim.sh makes it stand in for each.
 */
#ifndef KERNEL_SHIM_H
#define KERNEL_SHIM_H

#include <asm/errno.h>
#include <asm/types.h>
#include <ctype.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* The driver's compat.h is about the kernel's versions, and there is none here. */
#define HD44780_COMPAT_H

#define u8	__u8
#define s16	__s16
#define u16	__u16
#define u32	__u32
#define u64	__u64

#define fallthrough		__attribute__((__fallthrough__))
#define __inline_bsearch	bsearch
#define ARRAY_SIZE(array)	(sizeof(array) / sizeof(*(array)))
#define WARN_ON_ONCE(condition)	((condition) ? (abort(), true) : false)

#define BITS_PER_LONG		(__SIZEOF_LONG__ * 8)
#define BIT(bit)		(1UL << (bit))
#define GENMASK(high, low)	((~0UL >> (BITS_PER_LONG - 1 - (high))) & (~0UL << (low)))
#define DECLARE_BITMAP(name, bits) \
	unsigned long name[((bits) - 1) / BITS_PER_LONG + 1]
/* For a map of one word, which is all that the driver walks. */
#define for_each_set_bit(bit, map, size) \
	for (unsigned long left_ = *(map) & GENMASK((size) - 1, 0); \
	     left_ && ((bit) = __ffs(left_), true); left_ &= left_ - 1)
#define hweight8(bits)		__builtin_popcount((u8)(bits))
#define __ffs(bits)		__builtin_ctzl(bits)

#define min(a, b)		({ __auto_type a_ = (a); __auto_type b_ = (b); a_ < b_ ? a_ : b_; })
#define max(a, b)		({ __auto_type c_ = (a); __auto_type d_ = (b); c_ > d_ ? c_ : d_; })
#define clamp(value, low, high)	min(max(value, low), high)

static inline bool test_bit(unsigned long bit, const unsigned long *map)
{
	return map[bit / BITS_PER_LONG] & BIT(bit % BITS_PER_LONG);
}

static inline void __set_bit(unsigned long bit, unsigned long *map)
{
	map[bit / BITS_PER_LONG] |= BIT(bit % BITS_PER_LONG);
}

static inline void memset16(u16 *words, u16 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline void memset32(u32 *words, u32 value, size_t count)
{
	while (count--)
		*words++ = value;
}

static inline int hex_to_bin(unsigned char digit)
{
	if (isdigit(digit))
		return digit - '0';
	digit |= 'a' - 'A';
	return digit >= 'a' && digit <= 'f' ? digit - 'a' + 10 : -1;
}

#endif
