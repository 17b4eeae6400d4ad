# SPDX-License-Identifier: GPL-2.0

KDIR ?= /lib/modules/$(shell uname -r)/build

.PHONY: module clean
module:
	@test -e '$(KDIR)/Makefile' || { \
		echo 'No kernel headers in $(KDIR): install them, or pass KDIR=<dir>.' >&2; exit 1; }
	$(MAKE) -C '$(KDIR)' M='$(CURDIR)' CONFIG_HD44780_LCD=m modules

clean:
	rm -rf build Module.symvers modules.order
	find . -name .git -prune -o -type f \( -name '*.o' -o -name '*.ko' -o -name '*.mod' \
		-o -name '*.mod.c' -o -name '.*.cmd' \) -exec rm -f {} +

# Each part of the project brings its own targets.
include $(wildcard */targets.mk)
