# SPDX-License-Identifier: GPL-2.0
# The tools with their shipped flags and the sanitizers, and their tests.
# Usage, at the top of the checkout: make -f tests/tools/programs.mk O=DIR DIR/PROGRAM

include tools/targets.mk

objects = $(patsubst %.c,$(O)/obj/%.o,$(1))

sanitize := -fsanitize=address,undefined -fno-sanitize-recover=all
lcdctl := $(call objects,$(filter-out %/main.c,$(LCDCTL_SOURCES)))
runner := $(call objects,$(addprefix tests/guest/lib/,check.c runner.c system.c))
cases := $(call objects,$(addprefix tests/tools/,harness.c displays.c glyph_files.c words.c))

$(O)/lcdctl: $(lcdctl) $(call objects,tools/lcdctl/main.c)
$(O)/lcdctl-cases: $(lcdctl) $(runner) $(cases)
$(O)/lcdd-cases: $(runner) \
	$(call objects,tools/lcdproc/frame.c tools/lcdproc/text.c tests/tools/lcdd_text.c)
$(O)/fuzz: $(lcdctl) $(call objects,tests/tools/fuzz.c)
$(O)/fuzz: link := -fsanitize=fuzzer
$(addprefix $(O)/,lcdctl lcdctl-cases lcdd-cases fuzz):
	clang $(sanitize) $(link) -o $@ $^

$(O)/obj/tools/%.o: flags := $(LCDCTL_CFLAGS) -O2 -fsanitize=fuzzer-no-link
$(O)/obj/tests/%.o: flags := -std=gnu2x -Wall -Itests/guest -DTEST_ON_HOST
$(O)/obj/%.o: %.c VERSION
	@mkdir -p $(@D)
	clang $(LCDCTL_CPPFLAGS) $(flags) -g -Werror $(sanitize) -MMD -MP -c -o $@ $<

-include $(shell find $(O) -name '*.d' 2>/dev/null)
