# SPDX-License-Identifier: GPL-2.0
# Usage: make -f tests/guest/programs.mk O=DIR [CC=COMPILER] [LDFLAGS=-static]

root := $(abspath $(dir $(lastword $(MAKEFILE_LIST)))../..)

CFLAGS := -O1 -g -Wall -Wextra -Wno-unused-parameter -Wno-missing-field-initializers -Werror \
	-D_GNU_SOURCE -I$(root)/include/uapi -I$(root)/tools/sim -I$(root)/tests/guest \
	-I$(root)/tools

objects = $(patsubst $(root)/%.c,$(O)/obj/%.o,$(wildcard $(addprefix $(root)/,$(1))))

tests := $(call objects,tests/guest/*/*.c)
# That folder holds a kernel module.
tests := $(filter-out $(call objects,tests/guest/shutdown_hold/*.c),$(tests))
driver := drivers/auxdisplay/hd44780
lcdview := $(call objects,tools/demo/*.c tools/view/*.c \
	$(patsubst %,$(driver)/charset/%.c,font rom unicode utf8))

all: $(O)/guest-tests $(O)/lcdctl $(O)/lcdview

# The folders are prerequisites so that a deleted file's tests go away.
$(O)/guest-tests: $(tests) $(wildcard $(root)/tests/guest/*/)
	$(CC) $(LDFLAGS) -o $@ $(tests) -pthread

# A folder that has the name of a stage is run by that stage.
stages := $(basename $(notdir $(wildcard $(root)/tests/stages/*.sh)))
$(foreach stage,$(stages),$(eval $(O)/obj/tests/guest/$(stage)/%.o: CFLAGS += -DTEST_GROUP='"$(stage)"'))

# The guests get lcdctl as it is shipped.
.PHONY: $(O)/lcdctl
$(O)/lcdctl:
	$(MAKE) -C $(root) lcdctl LCDCTL=$(abspath $@) CFLAGS='-O2 -Werror'

$(O)/lcdview: $(lcdview)
	$(CC) $(LDFLAGS) -o $@ $^

all: $(patsubst %.c,$(O)/example-%,$(notdir $(wildcard $(root)/Documentation/examples/*.c)))

$(O)/example-%: $(O)/obj/Documentation/examples/%.o
	$(CC) $(LDFLAGS) -o $@ $<

$(O)/obj/%.o: $(root)/%.c
	@mkdir -p $(@D)
	$(CC) $(CFLAGS) -MMD -MP -MT $@ -c -o $@ $<

# The viewer takes the ROM tables and the font from the driver.
$(lcdview): CFLAGS += -Wno-sign-compare -I$(root)/$(driver) -I$(root)/tools/shim -I$(O)/shim
$(lcdview): | shim
.PHONY: shim
shim:
	@$(root)/tools/shim/headers $(O)/shim

-include $(tests:.o=.d) $(lcdview:.o=.d)
