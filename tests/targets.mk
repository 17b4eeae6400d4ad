# SPDX-License-Identifier: GPL-2.0

# make must not expand what a user typed.
override T := $(value T)
export T

# The stages that need no kernel.
QUICK_STAGES := dts fuzz style docs installer font runner
TEST_STAGES := guest hotplug released panic qemu

.PHONY: check test lint coverage
check:
	@tests/run $(QUICK_STAGES)

test:
	@tests/run $(TEST_STAGES) $(ALSO)

lint:
	@tests/run lint style

coverage:
	@tests/run coverage

.PHONY: font-sheet
font-sheet:
	@T=font-sheet UPDATE_MANUAL=1 tests/run font
	@echo 'Wrote build/font-sheet.png and Documentation/font.svg'

.PHONY: unicode-tables
unicode-tables:
	@UPDATE_TABLES=1 T=font-tables tests/run font

.PHONY: fuzz
fuzz: export FUZZ_SECONDS := $(or $(value FUZZ_SECONDS),600)
fuzz:
	@tests/run fuzz

.PHONY: bench stress soak faults
stress: export THOROUGH := 1
bench stress soak:
	@tests/run $@

faults:
	@tests/run every-fault fault-table

# Measures the manual's tables again, and rewrites them.
.PHONY: figures
figures:
	@UPDATE=1 T= tests/run bench fault-table
