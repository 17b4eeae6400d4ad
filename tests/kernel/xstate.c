// SPDX-License-Identifier: GPL-2.0
/*
 * A preloaded library that lets User-Mode Linux 6.12 and older run on a CPU with AMX.
 *
 * Those kernels keep 2696 bytes of a process's XSAVE area, which holds all registers up to
 * AVX-512. With AMX the area is larger, and the host refuses to take only a part of it. So
 * this pads what the guest's kernel gives. No guest uses the AMX registers in the rest.
 */
#include <dlfcn.h>
#include <elf.h>
#include <stdarg.h>
#include <string.h>
#include <sys/ptrace.h>
#include <sys/types.h>
#include <sys/uio.h>

#define XSAVE_MAX	65536

static long (*real_ptrace)(enum __ptrace_request request, ...);

[[gnu::constructor]] static void find_real_ptrace(void)
{
	real_ptrace = dlsym(RTLD_NEXT, "ptrace");
}

static long set_xstate(pid_t pid, const struct iovec *given)
{
	static char area[XSAVE_MAX];
	static size_t size;
	struct iovec whole = { area, size ?: sizeof(area) };

	/* The first read tells the size, and leaves the AMX registers' initial values. */
	if (!size && real_ptrace(PTRACE_GETREGSET, pid, (void *)NT_X86_XSTATE, &whole))
		return -1;
	size = whole.iov_len;
	if (given->iov_len < size)
		memcpy(area, given->iov_base, given->iov_len);
	else
		whole = *given;
	return real_ptrace(PTRACE_SETREGSET, pid, (void *)NT_X86_XSTATE, &whole);
}

long ptrace(enum __ptrace_request request, ...)
{
	void *address, *data;
	va_list args;
	pid_t pid;

	va_start(args, request);
	pid = va_arg(args, pid_t);
	address = va_arg(args, void *);
	data = va_arg(args, void *);
	va_end(args);

	if (request == PTRACE_SETREGSET && (int)(long)address == NT_X86_XSTATE)
		return set_xstate(pid, data);
	return real_ptrace(request, pid, address, data);
}
