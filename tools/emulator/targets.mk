# SPDX-License-Identifier: GPL-2.0

# Another path keeps a cross or sanitizer build apart from the native one.
LCDEMU ?= build/lcdemu
PKG_CONFIG ?= pkg-config

emu_driver := drivers/auxdisplay/hd44780
emu_objects = $(patsubst %.c,$(LCDEMU)-objects/%.o,$(sort $(wildcard $(1))))
# These are compiled with the stand-ins for the kernel's headers, and the rest with the system's.
emu_kernel := $(filter-out %/frontend/panic.o,$(call emu_objects,tools/emulator/kernel/*.c \
	tools/view/rom.c $(addprefix $(emu_driver)/,probe/probe.c probe/properties.c \
	chip/variant.c $(addsuffix /*.c,frontend core term screen charset))))
emu_user := $(filter-out $(emu_kernel),$(call emu_objects,tools/emulator/*.c tools/view/*.c \
	tools/lib/file.c))

$(emu_kernel): emu_flags = -std=gnu2x -Wall -Wno-pointer-sign -Wno-format-truncation \
	-funsigned-char -fno-strict-aliasing -fno-strict-overflow -D_GNU_SOURCE \
	-I$(LCDEMU)-objects/shim -Itools/shim -Itools -Iinclude -I$(emu_driver) \
	-include tools/emulator/kernel/kernel.h
$(emu_user): emu_flags = $(LCDCTL_CPPFLAGS) $(LCDCTL_CFLAGS) $(shell $(PKG_CONFIG) --cflags fuse3)

.PHONY: lcdemu lcdemu-headers
lcdemu: $(LCDEMU)

$(LCDEMU): $(emu_kernel) $(emu_user)
	$(CC) $(or $(CFLAGS),-O2) $(LDFLAGS) -o $@ $^ $(shell $(PKG_CONFIG) --libs fuse3) $(LDLIBS)

$(LCDEMU)-objects/%.o: %.c VERSION tools/emulator/targets.mk | lcdemu-headers
	@mkdir -p $(@D)
	$(CC) $(emu_flags) $(CPPFLAGS) $(or $(CFLAGS),-O2) -MMD -MP -c -o $@ $<

lcdemu-headers:
	@$(PKG_CONFIG) --exists fuse3 2>/dev/null || { \
		echo 'lcdemu needs libfuse 3: install libfuse3-dev or fuse3-devel, and pkg-config.' >&2; \
		exit 1; }
	@tools/shim/headers $(LCDEMU)-objects/shim

-include $(emu_kernel:.o=.d) $(emu_user:.o=.d)
