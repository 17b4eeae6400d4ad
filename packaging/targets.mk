# SPDX-License-Identifier: GPL-2.0

.PHONY: install uninstall deb
install uninstall:
	@packaging/install.sh $@

deb:
	@packaging/deb.sh
