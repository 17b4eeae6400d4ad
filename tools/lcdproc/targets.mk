# SPDX-License-Identifier: GPL-2.0

LCDD_SOURCES := $(sort $(wildcard tools/lcdproc/*.c tools/lib/*.c))
LCDD_DRIVER ?= build/hd44780_lcd.so

.PHONY: lcdproc
lcdproc: $(LCDD_DRIVER)

# report() and config_get_*() stay undefined: LCDd exports them.
$(LCDD_DRIVER): $(LCDD_SOURCES) $(wildcard tools/lcdproc/*.h tools/lib/*.h) \
		include/uapi/linux/hd44780.h VERSION
	@mkdir -p $(@D)
	$(CC) $(LCDCTL_CPPFLAGS) $(CPPFLAGS) $(LCDCTL_CFLAGS) $(or $(CFLAGS),-O2) -fPIC \
		-fvisibility=hidden -shared $(LDFLAGS) -o $@ $(LCDD_SOURCES)
