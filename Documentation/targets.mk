# SPDX-License-Identifier: GPL-2.0

.PHONY: docs
docs:
	@tests/run docs
	@echo 'The manual is in build/docs/index.html'
